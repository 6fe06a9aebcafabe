services:
  daybook:
    build: .
    restart: unless-stopped
    stop_grace_period: 45s
    env_file:
      - path: .env
        required: false
    ports:
      - 127.0.0.1:4200:4200
    volumes:
      - data:/data

volumes:
  data:
