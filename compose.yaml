# npm pack && docker compose up --build
services:
  perseat:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    ports: ["127.0.0.1:3000:3000"]
    env_file:
      - path: .env
        required: false
    volumes:
      - data:/data
      # - ./perseat.config.json:/app/perseat.config.json:ro
    healthcheck:
      test:
        [
          "CMD",
          "node",
          "-e",
          "fetch('http://127.0.0.1:3000/api/health').then((r) => process.exit(r.ok ? 0 : 1))",
        ]
volumes:
  data:
