"""The blueprint that this package's modules share."""

from flask import Blueprint

blueprint = Blueprint("programmes", __name__)
