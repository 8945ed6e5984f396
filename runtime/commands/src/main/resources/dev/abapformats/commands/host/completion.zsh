#compdef abap-formats
# Completion of abap-formats for zsh. Generate it again after installing a plug-in.
_abap-formats() {
  local previous=${words[CURRENT-1]} command= offer=
  local -a candidates
  ((CURRENT > 2)) && command=${words[2]}
  if [[ $PREFIX == --*=* ]]; then
    previous=${PREFIX%%=*}
    compset -P 1 '*='
  fi
  case "$command $previous" in
    CASES
  esac
  candidates=(${=offer})
  [[ $PREFIX == -* ]] || candidates=(${candidates:#-*})
  compadd -a candidates || _files
}
if [[ ${funcstack[1]} == _abap-formats ]]; then
  _abap-formats "$@"
else
  compdef _abap-formats abap-formats
fi
