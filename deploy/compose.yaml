# The embedded set-up behind a TLS proxy. Settings go in a .env file beside this one.
name: betweenvisits

services:
  app:
    build: ..
    env_file: .env
    volumes:
      - data:/data
    init: true
    restart: unless-stopped
    stop_grace_period: 60s

  proxy:
    image: caddy:2
    command: caddy reverse-proxy --from ${BV_PUBLIC_URL:?set it in .env} --to app:8000
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - certificates:/data
    restart: unless-stopped

volumes:
  data:
  certificates:
