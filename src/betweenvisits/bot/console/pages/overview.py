"""The overview page of response rates and other figures, and the list of overdue patients."""

from flask import Blueprint, render_template

from betweenvisits.bot.console.requests import query, reading
from betweenvisits.clinic.patients.search import PatientFilter, Standing, list_patients
from betweenvisits.clinic.reports.overview import OverdueFilter, Period, get_overview, list_overdue

blueprint = Blueprint("overview", __name__)

# Past this many the page says "100+", since counting them all grows slow.
MOST_COUNTED = 100


@blueprint.get("/overview")
def index() -> str:
    period = query(Period)
    with reading() as tx:
        return render_template(
            "overview/index.html",
            period=period,
            overview=get_overview(tx, period),
            overdue=list_overdue(tx, OverdueFilter(days=period.days, limit=MOST_COUNTED)),
            unreachable=list_patients(
                tx, PatientFilter(standing=Standing.UNREACHABLE, limit=MOST_COUNTED)
            ),
            held=list_patients(tx, PatientFilter(standing=Standing.HELD, limit=MOST_COUNTED)),
            titles={instrument.id: instrument.title for instrument in tx.clinic.library.all()},
        )


@blueprint.get("/overview/overdue")
def overdue() -> str:
    wanted = query(OverdueFilter)
    with reading() as tx:
        page = list_overdue(tx, wanted)
        return render_template("overview/overdue.html", page=page, wanted=wanted)
