# Run `npm pack` first: the image installs that tarball.
FROM node:22-slim
WORKDIR /app
COPY perseat-*.tgz /tmp/
RUN npm install --no-audit /tmp/perseat-*.tgz && npm cache clean --force \
  && install -d -o node -g node /data
USER node
ENV HOST=0.0.0.0 PERSEAT_DATA_DIR=/data PATH=/app/node_modules/.bin:$PATH
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["perseat"]
CMD ["start"]
