package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.pull.ElementRules;
import dev.abapformats.abapgit.pull.Finding;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.pull.PullRule;
import dev.abapformats.toolkit.types.ObjectType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What abapGit's importer demands of one type. {@code validate} applies the rules to the files that it finds, and a
 * conversion to those that it writes. They stand beside the type's declaration, in {@code CODE.pull}:
 *
 * <pre>
 * name DD04V.ROLLNAME 30                 the element that names the object, and the most characters that it holds
 * owner T100.T100.ARBGB                  elements that repeat the name
 * needs DD04V.DDTEXT a description       an element without which abapGit raises an error
 * matches SRVD.LANGUAGE .. two letters   a pattern that an element must match, and the same in words
 * unique T100.T100 SPRSL,MSGNR           rows that must differ in these elements
 * version EXTRA.ABAP_LANGUAGE_VERSION    the ABAP language version, which must be the repository's if that has one
 * translated DD04_TEXTS                  the rows that go with the languages of I18N_LANGS
 * discards LONGTEXTS the documentation   content that abapGit does not import, and the same in words; behind a full
 *                                        stop, a sentence on how the object then behaves differently
 * activates SXCI.ACTIVE X a BAdI         the pattern of an element while the object is on, and the object in words
 * among A.item.ID B.item.ID what         rows that are discarded unless other rows have their value, and the same in words
 * needsAll SRVD LANGUAGE,TEXT both       elements of a section that abapGit checks together, and the same in words
 * main TOBJT.LANGU                       the language of a description, which must be the repository's
 * refuses DEVC.MAINPACK Why. | Remedy.   an error, for a line with conditions
 * step code.FugrPull                     a {@link PullRule}
 * </pre>
 *
 * A line may start with {@linkplain Guarded conditions} on elements, or on {@code @name}.
 */
public final class PullRules {
    private final List<PullRule> rules = new ArrayList<>();

    /** Loads a type's rules. */
    public PullRules(XmlType declared) {
        rules.add(new CommonRules(declared));
        rules.addAll(declared.rules());
        for (String line : declared.type().lines(XmlType.class, ".pull")) {
            Guarded guarded = Guarded.parse(line);
            PullRule rule = parse(declared.type(), guarded.statement());
            rules.add(pull -> {
                if (guarded.holds(
                        pull::has,
                        path -> path.equals("@name") ? pull.object().key().name() : pull.text(path))) {
                    rule.check(pull);
                }
            });
        }
    }

    /** What goes wrong in a pull. Metadata without its main section gets no further findings. */
    public List<Finding> apply(Pull pull) {
        for (int i = 0; i < rules.size() && !pull.isStopped(); i++) {
            rules.get(i).check(pull);
        }
        return pull.findings();
    }

    private static PullRule parse(ObjectType type, String line) {
        String[] words = (line + " ").split(" +", 3);
        String path = words[1];
        String rest = words[2].strip();
        return switch (words[0]) {
            case "name" -> pull -> ElementRules.name(pull, path, rest.isEmpty() ? 0 : Integer.parseInt(rest));
            case "owner" -> pull -> ElementRules.owner(pull, path);
            case "needs" -> pull -> ElementRules.needs(pull, path, rest);
            case "matches" -> {
                String[] parts = rest.split(" +", 2);
                Pattern pattern = Pattern.compile(parts[0]);
                yield pull -> ElementRules.matches(pull, path, pattern, parts[1]);
            }
            case "unique" -> pull -> ElementRules.unique(pull, path, pull.rows(path), rest.split(","));
            case "version" -> pull -> ElementRules.version(pull, path);
            case "translated" -> pull -> ElementRules.translated(pull, path);
            case "discards" -> pull -> ElementRules.discards(pull, path, rest);
            case "activates" -> {
                String[] parts = rest.split(" +", 2);
                Pattern isOn = Pattern.compile(parts[0]);
                yield pull -> ElementRules.activates(pull, path, isOn, parts[1]);
            }
            case "among" -> {
                String[] parts = rest.split(" +", 2);
                yield pull -> ElementRules.among(pull, path, parts[0], parts[1]);
            }
            case "needsAll" -> {
                String[] parts = rest.split(" +", 2);
                yield pull -> ElementRules.needsAll(pull, path, parts[0].split(","), parts[1]);
            }
            case "main" -> pull -> ElementRules.inMainLanguage(pull, path);
            case "refuses" -> {
                String[] parts = rest.split(" \\| ", 2);
                yield pull -> pull.refuses(
                        path,
                        "",
                        parts[0].replace("{@name}", pull.object().key().name()),
                        parts[1]);
            }
            case "step" -> type.step(XmlType.class, path, PullRule.class);
            default -> throw new IllegalArgumentException("Not a rule: " + line);
        };
    }
}
