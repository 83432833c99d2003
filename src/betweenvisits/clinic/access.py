"""Who is acting, and what their role lets them see and do."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from sqlalchemy import ColumnElement, true

from betweenvisits.errors import Forbidden


class Role(StrEnum):
    """A staff role. Each may do all that the ones before it may."""

    CLINICIAN = "clinician"
    COORDINATOR = "coordinator"
    ADMIN = "admin"


@dataclass(frozen=True)
class Actor:
    """Who is performing an operation: a user, an API token, the command line or a worker."""

    name: str
    role: Role
    team_ids: frozenset[str] = frozenset()
    """The teams whose patients a clinician sees. The other roles see every team."""

    def has(self, role: Role) -> bool:
        return list(Role).index(self.role) >= list(Role).index(role)

    def require(self, role: Role) -> None:
        if not self.has(role):
            raise Forbidden(f"This needs the {role} role.")

    def sees(self, team_id: Any) -> ColumnElement[bool]:
        """A SQL condition: the actor may see the team in this column.

        Every query for patients' data includes one.
        """
        return true() if self.has(Role.COORDINATOR) else team_id.in_(self.team_ids)


SYSTEM = Actor("system", Role.ADMIN)
COMMAND_LINE = Actor("command line", Role.ADMIN)
