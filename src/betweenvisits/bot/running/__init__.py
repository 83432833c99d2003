"""Running the product as processes: the web server, the embedded Valkey, their supervisor."""
