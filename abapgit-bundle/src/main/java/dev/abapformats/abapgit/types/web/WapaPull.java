package dev.abapformats.abapgit.types.web;

import dev.abapformats.abapgit.pull.ElementRules;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.model.Struct;

/** abapGit reads a file for each page but a controller, into lines of a fixed width. */
public final class WapaPull implements PullRule {
    @Override
    public void check(Pull pull) {
        ElementRules.unique(pull, "PAGES.item.ATTRIBUTES", pull.rows("PAGES.item.ATTRIBUTES"), "PAGEKEY");
        for (Struct page : pull.rows("PAGES.item.ATTRIBUTES")) {
            String name = page.text("PAGENAME");
            if (!page.text("PAGETYPE").equals("C")) {
                pull.needsFile(WapaXml.suffixOf(name), "PAGES.item.ATTRIBUTES.PAGENAME", name);
            }
            if (pull.object()
                    .sources()
                    .getOrDefault("page/" + name, "")
                    .lines()
                    .anyMatch(line -> line.length() > WapaXml.WIDTH)) {
                pull.discards(
                        "PAGES.item.ATTRIBUTES.PAGENAME",
                        Cause.of("pull-long-lines", "what a page's line has beyond " + WapaXml.WIDTH + " characters")
                                .withRemedy("Break the long lines."),
                        "The page is " + name + ".");
            }
        }
    }
}
