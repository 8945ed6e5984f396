package dev.abapformats.abapgit;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.testkit.FormatContract;
import java.util.List;
import java.util.Optional;

class AbapGitContractTest extends FormatContract {
    @Override
    protected FormatPlugin newPlugin() {
        return new AbapGitPlugin();
    }

    @Override
    protected List<FileTree> repositories() {
        return List.of(AbapGit.tree(AbapGit.fixtures("native")), AbapGit.tree(AbapGit.fixtures("remainder")));
    }

    @Override
    protected Optional<String> withUnknownContent(String filename, String text) {
        return text.contains("<abapGit ") && text.contains("  </asx:values>")
                ? Optional.of(
                        text.replace("  </asx:values>", "   <LATER_ADDITION>text</LATER_ADDITION>\n  </asx:values>"))
                : Optional.empty();
    }
}
