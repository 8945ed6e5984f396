name: abap-formats
description: Validates an ABAP repository in abapGit, AFF or gCTS form, and shows what a pull request changes in it.
branding:
  icon: git-pull-request
  color: blue

inputs:
  path:
    description: The repository's folder in the workspace.
    default: .
  strict:
    description: With true, warnings fail the step too.
    default: "false"
  ignore:
    description: Properties to leave out of the review, one to a line.
    default: ""
  comment:
    description: With true, the review is also a comment on the pull request. This needs the right to write to pull requests.
    default: "false"
  token:
    description: The token that the comment is written with.
    default: ${{ github.token }}
  setup-only:
    description: With true, abap-formats is only put on the PATH for later steps.
    default: "false"

outputs:
  sarif:
    description: The path of the findings as SARIF.
    value: ${{ steps.review.outputs.sarif }}
  html:
    description: The path of the review page. Empty outside a pull request.
    value: ${{ steps.review.outputs.html }}

# Values reach the scripts through the environment alone, so that none can become a command.
runs:
  using: composite
  steps:
    - uses: actions/setup-java@v6
      with:
        distribution: temurin
        java-version: "25"
    - id: locate
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action/setup" locate
    - id: restore
      uses: actions/cache/restore@v6
      with:
        path: ${{ steps.locate.outputs.folder }}
        key: ${{ steps.locate.outputs.key }}
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/action/setup" install
    - if: steps.restore.outputs.cache-hit != 'true'
      uses: actions/cache/save@v6
      with:
        path: ${{ steps.locate.outputs.folder }}
        key: ${{ steps.locate.outputs.key }}
    - id: review
      if: inputs.setup-only != 'true'
      shell: bash
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_IGNORE: ${{ inputs.ignore }}
        INPUT_COMMENT: ${{ inputs.comment }}
        GH_TOKEN: ${{ inputs.token }}
      run: bash "$GITHUB_ACTION_PATH/action/review"
