# Stand-ins for the base images, where none can be pulled: one stage each, named after the image.
# They have the users, paths and stop signals of the real ones, and Debian's programs.

FROM puckroom-stand-in AS node
ENV NPM_CONFIG_GLOBALCONFIG=/usr/local/etc/npmrc

FROM puckroom-stand-in AS postgres
ENV PGDATA=/var/lib/postgresql/18/docker
VOLUME /var/lib/postgresql
COPY postgres.sh /usr/local/bin/
STOPSIGNAL SIGINT
ENTRYPOINT ["sh", "/usr/local/bin/postgres.sh"]

FROM puckroom-stand-in AS coturn
USER nobody:nogroup

FROM puckroom-stand-in AS haproxy
USER haproxy
STOPSIGNAL SIGUSR1

FROM puckroom-stand-in AS redis
