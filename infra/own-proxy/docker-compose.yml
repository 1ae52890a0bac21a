# For a school whose own reverse proxy has port 443 of this machine. Add to .env:
#   COMPOSE_FILE=docker-compose.yml:own-proxy/docker-compose.yml

services:
  app:
    ports: ['127.0.0.1:3000:3000']
    environment:
      # Only this machine can reach the port, and Docker hands its connections on from a private
      # address of its own choosing.
      PUCKROOM_TRUST_PROXY: uniquelocal
      # Port 443 carries only HTTP now.
      PUCKROOM_TURN_URLS: turn:${PUCKROOM_DOMAIN}:3478,turn:${PUCKROOM_DOMAIN}:3478?transport=tcp

  edge:
    profiles: [unused]
  certificates:
    profiles: [unused]
