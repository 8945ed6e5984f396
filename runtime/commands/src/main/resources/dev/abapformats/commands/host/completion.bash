# Completion of abap-formats for bash. Generate it again after installing a plug-in.
_abap_formats() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} command= offer= word
  ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]}
  # bash cuts --option=value into three words.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD-2]}
  fi
  case "$command $previous" in
    CASES
  esac
  COMPREPLY=()
  for word in $offer; do
    if [[ $word == "$current"* && ($word != -* || $current == -*) ]]; then
      COMPREPLY+=("$word")
    fi
  done
}
complete -o default -F _abap_formats abap-formats
