# Puckroom for a school: copy .env.example to .env, set the name, and run `docker compose up -d`.
# docs/it.md has the rest.

x-service: &service
  restart: unless-stopped
  security_opt: ['no-new-privileges:true']
  logging:
    driver: json-file
    options: { max-size: 10m, max-file: '3' }

# One build, under a tag for each service: Compose builds them at once, and they would race for one.
x-puckroom: &puckroom
  build: { context: .., dockerfile: infra/Dockerfile }
  init: true
  cap_drop: [ALL]

x-health: &health
  interval: 5s
  timeout: 5s
  retries: 6
  start_period: 60s

services:
  # Runs to its end before the others. It makes each secret once, and never changes one.
  secrets:
    <<: [*service, *puckroom]
    image: puckroom:secrets
    restart: 'no'
    command: [make-secrets]
    network_mode: none
    volumes:
      - database-secret:/var/lib/puckroom/database-secret
      - turn-secret:/var/lib/puckroom/turn-secret

  database:
    <<: *service
    image: postgres:18.7
    environment:
      POSTGRES_USER: puckroom
      POSTGRES_PASSWORD_FILE: /var/lib/puckroom/database-secret/value
    # A failed statement, its error or its details could carry a student's name into the log.
    command: ['-c', log_min_messages=log, '-c', log_min_error_statement=panic]
    shm_size: 128m
    networks: [database]
    volumes:
      - database:/var/lib/postgresql
      - database-secret:/var/lib/puckroom/database-secret:ro
    depends_on:
      secrets: { condition: service_completed_successfully }
    healthcheck:
      <<: *health
      # Over TCP, which stays closed while the first start is still creating the database.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=puckroom]

  app: &app
    <<: [*service, *puckroom]
    image: puckroom:app
    env_file: .env
    environment:
      PORT: '3000'
      PUBLIC_URL: https://${PUCKROOM_DOMAIN:?Set PUCKROOM_DOMAIN in infra/.env}
      PUCKROOM_TRUST_PROXY: &edge-subnet ${PUCKROOM_EDGE_SUBNET:-172.31.255.240/28}
      PUCKROOM_TURN_URLS: turn:${PUCKROOM_DOMAIN}:3478,turn:${PUCKROOM_DOMAIN}:3478?transport=tcp,turns:${PUCKROOM_DOMAIN}:443
      PUCKROOM_TURN_SELF_TEST_URL: turn:turn:3478
    networks:
      default: {}
      database: {}
      edge: { aliases: [upstream] }
    volumes:
      - data:/var/lib/puckroom/data
      - database-secret:/var/lib/puckroom/database-secret:ro
      - turn-secret:/var/lib/puckroom/turn-secret:ro
    depends_on:
      database: { condition: service_healthy }
      # Not its health: lessons go on without the relay.
      turn: { condition: service_started }
    healthcheck:
      <<: *health
      test: [CMD, bash, /usr/local/bin/http-ok, '3000', /api/health]

  # The `cluster` profile: more nodes beside the app, and the Redis that joins them. docs/scaling.md
  replica:
    <<: *app
    image: puckroom:replica
    profiles: [cluster]
    # Nodes that cannot hear each other would seem to work, and lose messages.
    command: [sh, -c, ': "$${REDIS_URL:?must be set in infra/.env}" && exec puckroom start']
    deploy:
      replicas: ${PUCKROOM_REPLICAS:-2}

  # It holds nothing that must last, and only the nodes and the database share its network.
  redis:
    <<: *service
    image: redis:8.2.6
    profiles: [cluster]
    user: 1000:1000
    cap_drop: [ALL]
    command: [redis-server, --save, '', --protected-mode, 'no']
    networks: [database]
    healthcheck:
      <<: *health
      test: [CMD, redis-cli, ping]

  turn:
    <<: *service
    image: coturn/coturn:4.17.0-r0
    # No cap_drop: the image's turnserver has a file capability, and could not be run without it.
    user: 1000:1000
    entrypoint: [sh, /etc/puckroom/coturn/start.sh]
    environment:
      TURN_SECRET_FILE: /var/lib/puckroom/turn-secret/value
    ports: ['3478:3478/udp', '3478:3478/tcp']
    tmpfs: ['/tmp:mode=1777']
    volumes:
      - ./coturn:/etc/puckroom/coturn:ro,z
      - turn-secret:/var/lib/puckroom/turn-secret:ro
    depends_on:
      secrets: { condition: service_completed_successfully }
    healthcheck:
      <<: *health
      test: [CMD-SHELL, 'timeout 3 turnutils_stunclient "$$(hostname -I | cut -d " " -f 1)"']

  certificates:
    <<: [*service, *puckroom]
    image: puckroom:certificates
    command: [node, dist/certificates.js]
    environment:
      PUCKROOM_DOMAIN: ${PUCKROOM_DOMAIN}
      ACME_EMAIL: ${ACME_EMAIL:-}
      ACME_DIRECTORY: ${ACME_DIRECTORY:-}
    volumes:
      - ./tls:/etc/puckroom/tls:ro,z
      - edge:/var/lib/puckroom/edge
    healthcheck:
      <<: *health
      test: [CMD, bash, /usr/local/bin/http-ok, '8080', /health]

  edge:
    <<: *service
    image: haproxy:3.2.19
    user: 1000:1000
    cap_drop: [ALL]
    command: [haproxy, -f, /etc/puckroom/edge/haproxy.cfg]
    # The image's own stop signal waits for every socket to close, which a lesson's never does.
    stop_signal: SIGTERM
    environment:
      PUCKROOM_DOMAIN: ${PUCKROOM_DOMAIN}
    ports: ['80:80', '443:443']
    networks: [default, edge]
    sysctls:
      net.ipv4.ip_unprivileged_port_start: 0
    volumes:
      - ./edge:/etc/puckroom/edge:ro,z
      - ./image/http-ok:/usr/local/bin/http-ok:ro,z
      - edge:/var/lib/puckroom/edge
    depends_on:
      app: { condition: service_healthy }
      certificates: { condition: service_healthy }
    healthcheck:
      <<: *health
      test: [CMD, bash, /usr/local/bin/http-ok, '80', /edge-health]

networks:
  database: { internal: true }
  # Only the edge and the app are on it, so the app can tell its proxy from anyone else.
  edge:
    internal: true
    ipam:
      config: [{ subnet: *edge-subnet }]

volumes:
  data:
  database:
  database-secret:
  edge:
  turn-secret:
