#!/bin/bash
# Usage: make-root.sh ARCHIVE NODE_VERSION
# Packs one Debian file system with Node, PostgreSQL, Redis, coturn and HAProxy in it, made only from
# the package mirrors that this machine already uses. Every stand-in image starts from it.
set -euo pipefail
archive=$1
node_version=$2

work=$(mktemp -d)
trap 'rm -rf --one-file-system "$work"' EXIT
root=$work/root

# shellcheck disable=SC2016 # apt expands these fields
read -r mirror suite < <(apt-get indextargets --format '$(REPO_URI) $(CODENAME)' 'Label: Debian')
# Namespaces of its own keep its mounts, and any service that a package starts, off this machine.
unshare --mount --pid --fork debootstrap --variant=minbase "$suite" "$root" "$mirror"
printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root/usr/sbin/policy-rc.d"
DEBIAN_FRONTEND=noninteractive unshare --mount --pid --fork --root="$root" --mount-proc sh -ec '
  useradd --uid 1000 --create-home node
  mkdir /etc/postgresql-common
  echo "create_main_cluster = false" > /etc/postgresql-common/createcluster.conf
  apt-get update
  apt-get install -y --no-install-recommends -o Dpkg::Options::=--force-confold postgresql coturn haproxy redis-server
  apt-get clean
  ln -s /usr/lib/postgresql/*/bin/* /usr/local/bin/
  rm -rf /var/lib/apt/lists/* /usr/share/doc /usr/share/locale'

node_package=$(cd "$work" && npm pack --silent "node-linux-$(node -p process.arch)@$node_version")
tar -xzf "$work/$node_package" -C "$root/usr/local" --strip-components=1 package/bin/node
cp -r "$(dirname "$(readlink -f "$(command -v npm)")")/.." "$root/usr/local/lib/npm"
ln -s ../lib/npm/bin/npm-cli.js "$root/usr/local/bin/npm"
ln -s ../lib/npm/bin/npx-cli.js "$root/usr/local/bin/npx"

# `npm ci` in the image must reach the same registry as this machine does.
cp "${NODE_EXTRA_CA_CERTS:-/etc/ssl/certs/ca-certificates.crt}" "$root/usr/local/etc/ca.pem"
printf 'registry=%s\ncafile=/usr/local/etc/ca.pem\n' "$(npm config get registry)" >"$root/usr/local/etc/npmrc"

tar -cf "$archive.part" -C "$root" .
mv "$archive.part" "$archive"
