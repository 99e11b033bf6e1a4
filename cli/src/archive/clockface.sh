#!/bin/sh
# Runs Clockface. JAVA_HOME and JAVA_OPTS are honoured.
set -eu

script=$0
while [ -L "$script" ]; do
  link=$(readlink "$script")
  case $link in
    /*) script=$link ;;
    *) script=$(dirname "$script")/$link ;;
  esac
done
root=$(CDPATH='' cd -P -- "$(dirname "$script")" && pwd)
jar=$root/clockface.jar
if [ ! -f "$jar" ]; then
  echo "clockface: $jar is missing. Unpack the whole archive, and link to this launcher instead of copying it." >&2
  exit 2
fi
# shellcheck source=config/jvm.sh
. "$root/config/jvm.sh"
require_java

# An archive of classes fits one Java and one installed jar. An empty one marks a try that failed, so none is repeated.
archive=
if [ -n "${XDG_CACHE_HOME:-${HOME:-}}" ]; then
  cache=${XDG_CACHE_HOME:-$HOME/.cache}/clockface
  # shellcheck disable=SC2012
  key=$({ echo "$version" && ls -Li "$jar" "$(command -v "$java")" && date -r "$jar" +%s; } 2>/dev/null | cksum)
  archive=$cache/classes-${key%% *}.jsa
  if [ ! -e "$archive" ] && (mkdir -p "$cache" && set -C && : >"$archive") 2>/dev/null; then
    find "$cache" -name 'classes-*' -prune -mtime +30 -exec rm -rf {} + 2>/dev/null || :
    record_classes "$archive"
  fi
fi
launch "$archive" "$@"
