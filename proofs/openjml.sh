# The three levels of OpenJML, for proofs/run. Each level writes its verdicts to $scratch/verdicts.

locate() {
  launcher=${OPENJML_HOME:+$OPENJML_HOME/openjml}
  launcher=${launcher:-$(command -v openjml || true)}
  [ -x "$launcher" ] || fail "OpenJML is not installed. Unpack a release from
https://github.com/OpenJML/OpenJML/releases and set OPENJML_HOME to its folder. Install z3 too."
  home=$(dirname "$(realpath "$launcher")")
  # Only an official release carries this file.
  [ -e "$home/version-info.txt" ] && origin=release || origin="local build"
}

# Runs OpenJML: the JDK contracts (or -), the sources as one word, then options.
jml() {
  local specs=$1 files
  files=$(sources $2 | sed "s|^|$scratch/src/|")
  shift 2
  [ "$specs" = - ] || set -- "$@" --specs-path "$specs"
  "$launcher" "$@" -encoding UTF-8 -cp "$product" -sourcepath "$scratch/src" $files </dev/null
}

check() {
  local specs paths
  while read -r specs paths; do
    jml "$specs" "$paths" --check || fail "ill-formed JML in $paths"
    java -cp "$gates" ContractGate $(sources $paths | sed 's|^|src/main/java/|') |
      sed "s|^|$paths: |" | tee -a "$scratch/verdicts" || fail "contracts are missing in $paths"
  done < <(runs check)
}

# Whether a log of static checking shows proofs, and nothing else.
all_proved() {
  grep -q '^Completed proof of' "$1" &&
    ! grep '^Completed proof of' "$1" | grep -qv ' - no warnings' &&
    ! grep -qE 'INFEASIBLE|verify:|error:|^Skipping|^ *(Invalid|Infeasible|Timeout|Error|Skipped): *[1-9]' "$1"
}

esc() {
  local specs paths canary z3 log=$scratch/esc.log
  z3=$(command -v z3) || fail "z3 is not installed"
  # With z3 4.8 the time limit counts milliseconds.
  local options=(--esc --progress --check-feasibility basic --timeout 60000 --exec "$PWD/proofs/z3")
  for canary in Wrong:Postcondition Vacuous:INFEASIBLE; do
    "$launcher" "${options[@]}" "proofs/canary/${canary%:*}.java" >"$log" 2>&1 || true
    grep -q "${canary#*:}" "$log" && ! all_proved "$log" || fail "esc misses the canary $canary"
  done
  "$z3" --version >>"$scratch/verdicts"
  while read -r specs paths; do
    refuse_assumptions $(sources $paths | sed 's|^|src/main/java/|')
    jml "$specs" "$paths" "${options[@]}" >"$log" 2>&1 && all_proved "$log" || {
      grep -vE '^Starting proof|assertions are validated| - no warnings' "$log" >&2
      fail "OpenJML does not prove $paths"
    }
    sed -n 's/^Completed proof of \(.*\) with prover .*/proved \1/p' "$log" |
      sed 's/java\.[a-z]*\.//g' | sort >>"$scratch/verdicts"
  done < <(runs esc)
  echo "$(grep -c '^proved ' "$scratch/verdicts") methods proved"
}

# Runs test sources against a folder of instrumented classes. A violation is printed, not thrown, so
# that no test can swallow it.
properties() {
  local classes=$1 path=$1:$1-tests:$scratch/plain:src/test/resources:$product:$gates
  shift
  javac -encoding UTF-8 -proc:none -parameters -cp "$scratch/plain:$product" \
    -sourcepath src/test/java:proofs/canary -d "$classes-tests" "$@" || fail "tests do not compile"
  "$home/openjml-java" -Dorg.jmlspecs.openjml.rac=stdout -cp "$path:$home/jmlruntime.jar" \
    org.junit.platform.console.ConsoleLauncher execute --scan-classpath "$classes-tests" \
    --include-classname '.*Properties' --fail-if-no-tests --disable-ansi-colors --details summary \
    --config jqwik.tries.default=100 >"$scratch/rac.log" 2>&1 </dev/null &&
    ! grep -qE 'verify:|JML ' "$scratch/rac.log"
}

rac() {
  local specs paths path tests log=$scratch/rac.log
  javac -encoding UTF-8 -proc:none -cp "$product" -d "$scratch/plain" $(find "$scratch/src" -name '*.java')
  "$launcher" --rac -d "$scratch/canary" proofs/canary/Wrong.java
  ! properties "$scratch/canary" proofs/canary/WrongProperties.java &&
    grep -q 'postcondition is false' "$log" || fail "rac misses the canary"
  while read -r specs paths; do
    rm -rf "$scratch/rac" "$scratch/rac-tests"
    jml "$specs" "$paths" --rac -d "$scratch/rac" >"$log" 2>&1 || {
      cat "$log" >&2
      fail "OpenJML cannot instrument $paths"
    }
    echo "$paths: $(grep -ci 'not implemented' "$log" || true) clauses not executable" >>"$scratch/verdicts"
    tests=$(for path in $paths; do find "src/test/java/$path" -name '*Properties.java'; done | sort)
    properties "$scratch/rac" $tests || {
      awk '!seen[$0]++ && ++shown <= 200' "$log" >&2
      fail "a property or a contract fails at run time in $paths"
    }
    echo "$paths: $(grep -oE '[0-9]+ tests successful' "$log"), no violation" | tee -a "$scratch/verdicts"
    sed 's/^/ran /' <<<"$tests" >>"$scratch/verdicts"
  done < <(runs rac)
}

levels() {
  local level write=true
  if [ "${1-}" = --no-record ]; then
    write=false
    shift
  fi
  [ $# -gt 0 ] || set -- check esc rac
  for level; do
    [[ $level =~ ^(check|esc|rac)$ ]] || usage
  done
  locate
  build_gates
  product=$(libraries pom.xml)
  for level; do
    echo "== OpenJML $level"
    [ -n "$(runs "$level")" ] || fail "proofs/levels.txt lists nothing for $level"
    hashes "$level" >"$scratch/hashes"
    # A copy, since OpenJML must not see the module declaration.
    rm -rf "$scratch/src"
    mkdir "$scratch/src"
    cp -R src/main/java/kappa "$scratch/src"
    echo "$("$launcher" --version 2>&1), $origin" >"$scratch/verdicts"
    "$level"
    if $write; then
      mkdir -p proofs/record
      cat "$scratch/verdicts" "$scratch/hashes" >"proofs/record/$level.txt"
    fi
  done
}
