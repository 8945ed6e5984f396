package dev.abapformats.abapgit;

import java.util.Map;

class GettextContractTest extends AbapGitContractTest {
    @Override
    protected Map<String, String> options() {
        return Map.of("translations", "po");
    }
}
