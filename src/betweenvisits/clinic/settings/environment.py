"""Settings, read from the environment or a `.env` file."""

import re
from functools import cache
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Annotated, Any, Literal, Self
from urllib.parse import urlsplit

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    SecretStr,
    ValidationError,
    ValidationInfo,
    field_validator,
)
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from betweenvisits.clinic.settings.texting_hours import TextingHours
from betweenvisits.clinic.validation.addresses import checked_email
from betweenvisits.clinic.validation.call_back_numbers import call_back_number
from betweenvisits.clinic.validation.fields import checked_by
from betweenvisits.errors import Invalid

ENV_FILE = Path(".env")


def _matching(pattern: str, expected: str) -> AfterValidator:
    def check(value: str) -> str:
        if not re.fullmatch(pattern, value):
            raise ValueError(f"must be {expected}")
        return value

    return AfterValidator(check)


def _base_url(value: str) -> str:
    expected = "must be an address like https://surveys.example.org, with no query or password"
    try:
        parts = urlsplit(value)
        is_reachable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        raise ValueError(expected) from None
    if not is_reachable or re.search(r"[?#@\s]", value):
        raise ValueError(expected)
    return value.rstrip("/")


def _texting_hours(value: object) -> object:
    return TextingHours.parse(value) if isinstance(value, str) else value


def _networks(value: object) -> object:
    if not isinstance(value, str):
        return value
    try:
        return tuple(ip_network(part) for part in value.replace(",", " ").split())
    except ValueError:
        raise ValueError("must list networks, like 10.20.0.0/16,192.168.1.7") from None


BaseUrl = Annotated[str, AfterValidator(_base_url)]
DatabaseUrl = Annotated[
    str,
    _matching(r"(sqlite:///|postgres(ql)?(\+psycopg)?://).+", "a postgresql:// or sqlite:/// URL"),
]
RedisUrl = Annotated[str, _matching(r"(rediss?|unix)://.+", "a redis://, rediss:// or unix:// URL")]


class StorageSettings(BaseSettings):
    """What a command needs to open the clinic's data without talking to Twilio."""

    model_config = SettingsConfigDict(
        env_prefix="BV_",
        env_file=ENV_FILE,
        env_file_encoding="utf-8-sig",
        env_ignore_empty=True,
        extra="ignore",
        frozen=True,
        str_strip_whitespace=True,
        allow_inf_nan=False,
    )

    data_dir: Annotated[Path, AfterValidator(Path.expanduser), AfterValidator(Path.absolute)] = (
        Path("betweenvisits-data")
    )
    database_url: DatabaseUrl | None = Field(None, repr=False)
    redis_url: RedisUrl | None = Field(None, repr=False)
    texting_hours: Annotated[TextingHours, NoDecode, BeforeValidator(_texting_hours)] = (
        TextingHours.parse("09:00-20:00")
    )
    clinic_name: str = Field("your clinic", max_length=60)
    public_url: BaseUrl | None = None
    demo: bool = False
    """Set by the `demo` command for its own processes. It allows synthetic calibrations."""

    smtp_host: Annotated[str, _matching(r"[\w-]{1,63}(\.[\w-]{1,63})*", "a host name")] | None = (
        None
    )
    smtp_security: Literal["starttls", "tls"] = "starttls"
    smtp_port: int | None = Field(None, ge=1, le=65535)
    smtp_from: str | None = Field(None, validate_default=True)
    smtp_username: str | None = None
    smtp_password: SecretStr | None = Field(None, validate_default=True)
    webhook_networks: Annotated[
        tuple[IPv4Network | IPv6Network, ...], NoDecode, BeforeValidator(_networks)
    ] = ()
    """Private networks to which a team's webhook may point."""
    clinic_phone: Annotated[str, checked_by(call_back_number)] | None = None
    """The number on which patients can call the clinic."""

    @field_validator("smtp_from")
    @classmethod
    def _email_has_a_sender(cls, address: str | None, info: ValidationInfo) -> str | None:
        if address is None and info.data.get("smtp_host"):
            raise ValueError("must be set along with BV_SMTP_HOST")
        try:
            return address and checked_email(address)
        except Invalid:
            raise ValueError("must be a plain address, like alerts@example.org") from None

    @field_validator("smtp_password")
    @classmethod
    def _login_is_whole(cls, password: SecretStr | None, info: ValidationInfo) -> SecretStr | None:
        username = info.data.get("smtp_username")
        if (password is None) != (username is None):
            raise ValueError("and BV_SMTP_USERNAME must be set together")
        if password and not f"{username}{password.get_secret_value()}".isascii():
            raise ValueError("and BV_SMTP_USERNAME must be ASCII")
        return password

    @classmethod
    def load(cls, **overrides: Any) -> Self:
        """Read the settings, or refuse with one message that names each bad one."""
        try:
            return cls(**overrides)
        except ValidationError as error:
            problems = [_describe(problem) for problem in error.errors()]
            raise Invalid(
                "Check these settings, in the environment or in .env:\n  " + "\n  ".join(problems)
            ) from None
        except UnicodeDecodeError:
            raise Invalid("The .env file cannot be read. It must be UTF-8 text.") from None
        except OSError as error:
            raise Invalid(
                f"The .env file cannot be read ({error.strerror}). Run this as the clinic's user."
            ) from None


class Settings(StorageSettings):
    """Everything that a running clinic needs."""

    twilio_account_sid: Annotated[str, _matching(r"AC\w+", "the Account SID, starting AC")] = Field(
        validation_alias="TWILIO_ACCOUNT_SID"
    )
    twilio_auth_token: SecretStr = Field(validation_alias="TWILIO_AUTH_TOKEN", min_length=1)
    twilio_from_number: Annotated[
        str, _matching(r"\+[1-9][0-9]{6,14}|[0-9]{5,6}", "like +12025550100, or a short code")
    ] = Field(validation_alias="TWILIO_FROM_NUMBER")
    twilio_messaging_service_sid: (
        Annotated[str, _matching(r"MG\w+", "a Messaging Service SID, starting MG")] | None
    ) = Field(None, validation_alias="TWILIO_MESSAGING_SERVICE_SID")
    public_url: BaseUrl
    twilio_api_url: BaseUrl | None = None
    send_rate: float = Field(3, gt=0)
    min_reply_seconds: float = Field(2, ge=0, le=600)

    @field_validator("twilio_api_url")
    @classmethod
    def _demo_stays_local(cls, url: str | None, info: ValidationInfo) -> str | None:
        if info.data.get("demo") and urlsplit(url or "").hostname != "127.0.0.1":
            raise ValueError("must be a stand-in on 127.0.0.1 while BV_DEMO is set")
        return url


@cache
def setting_names() -> tuple[str, ...]:
    """The environment variable of every setting."""
    return tuple(
        str(field.validation_alias or f"BV_{name.upper()}")
        for name, field in Settings.model_fields.items()
    )


def _describe(problem: Any) -> str:
    name = str(problem["loc"][0])
    if not name.isupper():  # Only Twilio's own settings go by an alias, and have no prefix.
        name = f"BV_{name.upper()}"
    if problem["type"] == "missing":
        return f"{name} is not set"
    # The value is never echoed: it may be a secret.
    return f"{name}: {problem['msg'].removeprefix('Value error, ')}"
