# A server, a worker and PostgreSQL. Put POSTGRES_PASSWORD (letters and digits) in a file named .env beside this one.
x-wardroom: &wardroom
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    database:
      condition: service_healthy
  environment:
    DATABASE_URL: postgres://wardroom:${POSTGRES_PASSWORD:?set it in .env}@database/wardroom
    WARDROOM_PUBLIC_URL: ${WARDROOM_PUBLIC_URL:-http://localhost:3000}
    WARDROOM_METRICS_TOKEN: ${WARDROOM_METRICS_TOKEN:-}

services:
  server:
    <<: *wardroom
    command: [serve, --quick-jobs, "0", --bulk-jobs, "0"]
    ports:
      - 127.0.0.1:3000:3000

  worker:
    <<: *wardroom
    command: [worker, --port, "3000"]

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: wardroom
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    healthcheck:
      # Over TCP: during its first start the image runs a temporary server that listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, wardroom]
      interval: 5s
      retries: 12
    volumes:
      - database:/var/lib/postgresql/data

volumes:
  database:
