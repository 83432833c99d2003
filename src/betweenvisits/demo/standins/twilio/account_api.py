"""The stand-in's REST resources for the account, its number and its Messaging Service."""

from typing import Any

from betweenvisits.demo.standins.twilio.account import Account
from betweenvisits.demo.standins.twilio.api import ApiError, Routes, is_callback_url, not_found
from betweenvisits.demo.standins.twilio.server import HttpResponse

NUMBER_SID = "PN" + "0" * 32


class AccountApi:
    def __init__(self, account: Account) -> None:
        self._account = account

    def routes(self) -> Routes:
        account = f"/2010-04-01/Accounts/{self._account.sid}"
        numbers = f"{account}/(?:IncomingPhoneNumbers|SMS/ShortCodes)"
        service = r"/v1/Services/(\w+)"
        return {
            ("GET", rf"{account}\.json"): self._fetch_account,
            ("GET", rf"{account}/IncomingPhoneNumbers\.json"): self._list_phone_numbers,
            ("GET", rf"{account}/SMS/ShortCodes\.json"): self._list_short_codes,
            ("GET", rf"{numbers}/{NUMBER_SID}\.json"): lambda query: HttpResponse(
                200, self._number()
            ),
            ("POST", rf"{numbers}/{NUMBER_SID}\.json"): self._update_number,
            ("GET", "/v1/Services"): self._list_services,
            ("GET", service): self._fetch_service,
            ("POST", service): self._update_service,
            ("GET", f"{service}/(PhoneNumbers|ShortCodes)"): self._list_senders,
        }

    def _fetch_account(self, query: dict[str, str]) -> HttpResponse:
        return HttpResponse(200, {"sid": self._account.sid, "status": "active", "type": "Full"})

    def _list_phone_numbers(self, query: dict[str, str]) -> HttpResponse:
        found = self._search("phone_number", query.get("PhoneNumber", ""))
        return HttpResponse(200, {"incoming_phone_numbers": found, "next_page_uri": None})

    def _list_short_codes(self, query: dict[str, str]) -> HttpResponse:
        found = self._search("short_code", query.get("ShortCode", ""))
        return HttpResponse(200, {"short_codes": found, "next_page_uri": None})

    def _search(self, kind: str, part: str) -> list[dict[str, Any]]:
        number = self._account.number
        return [self._number()] if _kind_of(number) == kind and part in number else []

    def _number(self) -> dict[str, Any]:
        return {
            "sid": NUMBER_SID,
            "account_sid": self._account.sid,
            _kind_of(self._account.number): self._account.number,
            "sms_url": self._account.number_webhook_url,
            "sms_method": "POST",
            "sms_fallback_url": self._account.number_fallback_url,
        }

    def _update_number(self, form: dict[str, str]) -> HttpResponse:
        if "SmsUrl" in form:
            self._account.number_webhook_url = _checked(form["SmsUrl"])
        if "SmsFallbackUrl" in form:
            self._account.number_fallback_url = _checked(form["SmsFallbackUrl"])
        return HttpResponse(200, self._number())

    def _list_services(self, query: dict[str, str]) -> HttpResponse:
        return _page("services", [self._service()] if self._account.service_sid else [])

    def _fetch_service(self, query: dict[str, str], sid: str) -> HttpResponse:
        self._require_service(sid)
        return HttpResponse(200, self._service())

    def _service(self) -> dict[str, Any]:
        account = self._account
        return {
            "sid": account.service_sid,
            "account_sid": account.sid,
            "inbound_request_url": account.service_webhook_url or None,
            "inbound_method": "POST",
            "fallback_url": account.service_fallback_url or None,
            "use_inbound_webhook_on_number": account.service_defers_to_number,
            "sticky_sender": account.sticky_sender,
            "us_app_to_person_registered": account.has_10dlc_campaign,
        }

    def _update_service(self, form: dict[str, str], sid: str) -> HttpResponse:
        self._require_service(sid)
        if "InboundRequestUrl" in form:
            self._account.service_webhook_url = _checked(form["InboundRequestUrl"])
        if "FallbackUrl" in form:
            self._account.service_fallback_url = _checked(form["FallbackUrl"])
        if "UseInboundWebhookOnNumber" in form:
            self._account.service_defers_to_number = form["UseInboundWebhookOnNumber"] == "true"
        return self._fetch_service({}, sid)

    def _list_senders(self, query: dict[str, str], sid: str, resource: str) -> HttpResponse:
        self._require_service(sid)
        kind = "phone_number" if resource == "PhoneNumbers" else "short_code"
        numbers = self._account.service_numbers
        return _page(f"{kind}s", [{kind: number} for number in numbers if _kind_of(number) == kind])

    def _require_service(self, sid: str) -> None:
        if sid != self._account.service_sid:
            raise not_found()


def _page(key: str, records: list[dict[str, Any]]) -> HttpResponse:
    return HttpResponse(200, {key: records, "meta": {"key": key, "next_page_url": None}})


def _kind_of(number: str) -> str:
    return "phone_number" if number.startswith("+") else "short_code"


def _checked(url: str) -> str:
    if url and not is_callback_url(url):
        raise ApiError(21402, "The webhook address is not a valid URL.")
    return url
