"""The `demo` command and the stand-ins for outside services. A real clinic runs none of this."""
