# shellcheck shell=sh disable=SC2154
# What the checkout's launcher and the installed one share. They set $root and $jar, then read this file.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
options=@$root/config/jvm.options
directives=-XX:CompilerDirectivesFile=$root/config/jit.json

# In the plain C locale of a container or a scheduled job, Java cannot name a file that has an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) { export LC_ALL=C.UTF-8; } 2>/dev/null ;;
esac

fail() {
  echo "clockface: $1" >&2
  exit 2
}

# Sets $version. Java answers -fullversion without starting a JVM, so this costs next to nothing.
require_java() {
  if ! version=$("$java" -fullversion 2>&1); then
    [ -z "${JAVA_HOME:-}" ] || fail "JAVA_HOME is $JAVA_HOME, which holds no working bin/java. Correct it, or unset it."
    fail "Java was not found. Install version 17 or later, or set JAVA_HOME to its folder."
  fi
  version=${version##*full version \"}
  version=${version%%\"*}
  case ${version%%[!0-9]*} in
    [0-9] | 1[0-6]) fail "Java $version is too old. Install version 17 or later, or set JAVA_HOME to its folder." ;;
  esac
}

# record_classes FILE: an archive of the classes that a small solve loads makes every later start quicker. Without it all
# still works.
record_classes() {
  mkdir "$1.$$" || return 0
  if "$java" "$options" "$directives" -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit="$1.$$/classes" -jar "$jar" \
    solve "$root/docs/examples/fork" --effort 0.01 --out "$1.$$"; then
    mv -f "$1.$$/classes" "$1" || :
  fi
  rm -rf "$1.$$"
} </dev/null >/dev/null 2>&1

# launch FILE ARGUMENT...: runs Clockface, with the archive of classes if there is one.
launch() {
  classes=$1
  shift
  [ -s "$classes" ] || classes=
  # These are over before the optimising compiler could repay its time.
  case " $* " in
    " check "* | " junction "* | " init "* | " completion "* | *" --first-valid "*) tier=-XX:TieredStopAtLevel=1 ;;
    *) tier= ;;
  esac
  # shellcheck disable=SC2086
  exec "$java" "$options" "$directives" $tier ${classes:+"-XX:SharedArchiveFile=$classes"} ${JAVA_OPTS:-} -jar "$jar" "$@"
}
