#!/bin/sh
# Starts coturn from turnserver.conf, under compose, `npm start` and the tests alike.
#
#   TURN_SECRET or TURN_SECRET_FILE   the secret shared with Puckroom
#   TURN_RELAY_IP                     an IPv4 address of this machine; by default, its first
#   TURN_PORT                         3478 by default
set -eu

secret=${TURN_SECRET:-$(cat "$TURN_SECRET_FILE")}
relay_ip=${TURN_RELAY_IP:-$(hostname -I | cut -d ' ' -f 1)}

# The secret goes into a private file, as anyone on the machine can read a command line.
umask 077
state=$(mktemp -d "${TMPDIR:-/tmp}/coturn.XXXXXX")
{
  cat "$(dirname "$0")/turnserver.conf"
  echo "static-auth-secret=$secret"
  echo "listening-port=${TURN_PORT:-3478}"
  echo "listening-ip=$relay_ip"
  echo "relay-ip=$relay_ip"
  echo "allowed-peer-ip=$relay_ip"
  echo "pidfile=$state/pid"

  # Older releases have these on unless told otherwise, and newer ones warn about being told.
  if turnserver --version | awk -F. '{ exit !($1 == 4 && $2 < 17) }'; then
    printf '%s\n' no-cli no-dtls no-software-attribute no-rfc5780
  fi
  if [ "$(id -u)" = 0 ]; then
    echo "proc-user=nobody"
    echo "proc-group=$(id -gn nobody)"
  fi
} >"$state/turnserver.conf"

exec turnserver -c "$state/turnserver.conf" "$@"
