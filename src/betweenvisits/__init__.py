"""Health questionnaires by text message, with alerts for care teams."""

from betweenvisits.compatibility import importer

importer.install()
