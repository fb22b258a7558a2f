#!/usr/bin/env bash
# Rules of docs/architecture.md that a compiler does not check.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Each may include those before it, and itself.
layers=(core/{platform,base,solvers,theory,search,problems}
    core/experiment/{setup,running,results,output,population,workbench,studies,batch,analysis,publishing,importing,lessons}
    widgets app)

upward_includes() {
    local index above
    for ((index = 0; index + 1 < ${#layers[@]}; ++index)); do
        above=$(IFS='|' && echo "${layers[*]:index+1}")
        grep -rnE "^#include \"($above)/" "${layers[index]}" || true
    done
}

folders_without_layer() {
    find core -name '*.h' -printf '%h/\n' | sort -u | grep -vE "^($(IFS='|' && echo "${layers[*]}"))/" || true
}

system_dependence() {
    local system='^#include <(unistd|fcntl|pthread|signal|windows|io|sys/.*)\.h>|long double|[0-9]L\b'
    grep -rnE "$system" app core widgets --exclude-dir=platform || true
}

# A key is declared by `.key = "..."`, or as the first argument of a function that makes a Parameter.
unknown_keys() {
    local declared
    declared=$(grep -rhozP '(\.key = |(Parameter|blockChance|figureChoice)\(\s*)\K"[^"]+"' app core widgets | tr '\0' '\n' | sort -u)
    declared+=$'\n"data"' # the templates of scripts declare it
    grep -rnoP '(?<!table|sections)(\.|->)(has|text|number|real|integer|rate|file)\("[^"]+"' app core widgets |
        grep -vFf <(echo "$declared") || true
}

status=0
# check FUNCTION ADVICE fails if the function prints anything.
check() {
    local faults
    faults=$("$1")
    if [[ -n $faults ]]; then
        printf '%s\n' "$faults" "$2" >&2
        status=1
    fi
}

check upward_includes "That includes a higher layer."
check folders_without_layer "Give that folder a place among the layers."
check system_dependence "That differs between systems or processors. Use core/platform."
check unknown_keys "No parameter has that key."
exit $status
