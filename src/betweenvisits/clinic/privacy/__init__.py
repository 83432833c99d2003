"""One patient's whole data: handing it over, and erasing it."""
