package dev.abapformats.itests.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.abapgit.types.PullRules;
import dev.abapformats.abapgit.types.XmlTypes;
import dev.abapformats.gcts.types.StoredTypes;
import dev.abapformats.itests.Checkout;
import dev.abapformats.toolkit.aff.AffTypes;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Declarations are found by their names and read when first needed, so only a test meets a slip in all of them. */
class DeclarationsIT {
    private static final List<Module> MODULES = List.of(
            new Module("api/toolkit", "toolkit", words("txt tables words refers names checks")),
            new Module("abapgit-bundle", "abapgit", words("sections pull")),
            new Module("gcts-bundle", "gcts", words("tables storage transport components")));

    private static final Set<String> NOTES = words("title evidence export aff abapgit includes key spelled version2");
    private static final Set<String> KINDS = words("omit whole cause remedy risk harm unmapped");

    /** The paths that no declaration has: content and tools without a mapping, and then the engine's own words. */
    private static final Set<String> UNMAPPED = words("""
            DDDDLSRC03BT DDDDLSRC09BT
            APS_COM_W_CSCNIP APS_COM_W_CSCNOP APS_IAM_W_APPDEP APS_IAM_W_APP_RT APS_IAM_W_BUCDEP AQGDB
            ARS_W_API_SCCSSR ATTRIBUTES CLASENH DD09L DOCU_UENC DOCU_UEND DOCU_UENE DOCU_URL1 DOCU_URL2 DOCU_URLC
            DOCU_USPD DOKHL DOKIL FUGRENH HEAD HOOK_DEF HOOK_IMPL INTFENH OA2S REQUIREMENTS SPROXLPT SPROXREG SPROXSIG
            SU2X_TEXT T100X TEXTPOOLT.ENTRY USOBT USOBX VARIS WDYENH * altered assumed other-files sources
            sources.main.frame-comments sources.screen translations
            FUNCTIONS.TABLES.TYPES INCLUDES SEGMENT_DEFINITION SOTS SOTS_USE license name-in-metadata
            """);

    private static final Set<String> WITH_A_CLASS = words("""
            BDEF CLAS DDLS DEVC DOMA DRTY DTEL ENHO ENHS ENQU EVTB FUGR HTTP SAJT SCO2 SIA1 SIA6 SICF SKTD SMBC SMIM SRVB
            SUSH SXCI TABL TOBJ TRAN TTYP UIAD UIPG VIEW W3MI WAPA WEBI XSLT
            """);

    private record Module(String folder, String name, Set<String> extensions) {
        List<Path> files(String kind) throws IOException {
            Path types = Checkout.ROOT.resolve(folder + "/src/main/" + kind + "/dev/abapformats/" + name + "/types");
            try (Stream<Path> files = Files.walk(types)) {
                return files.filter(Files::isRegularFile)
                        .filter(file ->
                                kind.equals("resources") || !file.getParent().equals(types))
                        .filter(file -> !file.endsWith("package-info.java"))
                        .toList();
            }
        }
    }

    @Test
    void eachFileBelongsToATypeOrIsUsed() throws IOException {
        List<Path> strays = new ArrayList<>();
        for (Module module : MODULES) {
            StringBuilder all = new StringBuilder("use all\n");
            for (Path file : module.files("resources")) {
                all.append(Files.readString(file));
            }
            for (Path file : module.files("resources")) {
                String name = stemOf(file);
                String folder = file.getParent().getFileName().toString();
                boolean isFound = ObjectTypes.of(name)
                        .map(type -> type.subject().equals(folder))
                        .orElseGet(() -> folder.equals("other")
                                ? AffTypes.all().contains(name) && XmlTypes.isJson(name)
                                : Pattern.compile("use (\\w+/)?" + name + "\\s")
                                        .matcher(all)
                                        .find());
                if (!isFound
                        || !module.extensions()
                                .contains(file.getFileName().toString().replace(name + ".", ""))) {
                    strays.add(file);
                }
            }
        }
        assertThat(strays).isEmpty();
    }

    @Test
    void eachDeclarationLoads() {
        for (ObjectType type : ObjectTypes.all()) {
            String code = type.code();
            assertThat(type.lines(ObjectTypes.class, ".txt").stream()
                            .filter(line -> line.startsWith("@"))
                            .map(line -> line.substring(1).split(" ")[0]))
                    .as(code)
                    .isSubsetOf(NOTES);
            assertThat(type.note("export")).as(code).matches("|optional( in (abapgit|aff|gcts))?");
            assertThat(type.note("aff")).as(code).isIn("", "open", "documented");
            assertThat(type.note("abapgit")).as(code).isIn("", "cloud");
            if (!code.equals("TABU")) {
                assertThat(SapTables.mappingOf(code).orElseThrow().bindings())
                        .as(code)
                        .isNotEmpty();
                assertThat(StoredTypes.of(code)).as(code).isPresent();
                assertThat(XmlTypes.of(code).map(PullRules::new).isPresent())
                        .as(code)
                        .isNotEqualTo(XmlTypes.isJson(code));
            }
        }
    }

    @Test
    void aMisspeltClassFails() {
        assertThatThrownBy(() -> ObjectTypes.of("DOMA")
                        .orElseThrow()
                        .step(ObjectTypes.class, "dictionary.FixedValue", Object.class))
                .hasMessage("DOMA names a step that cannot be made: dictionary.FixedValue");
    }

    /** A line of an unknown kind reads as the words for a path, and that path is unknown. */
    @Test
    void eachPathOfTheWordsIsKnown() {
        Set<String> unknown = new TreeSet<>();
        addUnknown(Resources.lines(ObjectTypes.class, "common/all.words"), ObjectTypes.all(), unknown);
        ObjectTypes.all().forEach(type -> addUnknown(type.lines(ObjectTypes.class, ".words"), List.of(type), unknown));
        assertThat(unknown).containsExactlyInAnyOrderElementsOf(UNMAPPED);
    }

    private static void addUnknown(List<String> lines, List<ObjectType> types, Set<String> unknown) {
        for (String line : lines) {
            String[] words = line.split(" +");
            String path = words[KINDS.contains(words[0]) ? 1 : 0];
            if (types.stream().noneMatch(type -> knows(type.code(), path))) {
                unknown.add(path);
            }
        }
    }

    private static boolean knows(String type, String path) {
        String[] names = path.split("\\.");
        return path.equals(type)
                || Vocabulary.of(type).orElseThrow().find(path).isPresent()
                || StoredTypes.of(type)
                        .filter(stored -> stored.tables().contains(names[0])
                                && (names.length == 1
                                        || stored.nametabOf(names[0])
                                                .filter(table -> table.columns().containsKey(names[1]))
                                                .isPresent()))
                        .isPresent()
                || XmlTypes.of(type).stream()
                        .flatMap(xml -> xml.document().elements().stream())
                        .anyMatch(element ->
                                (String.join(".", element.path()) + "." + element.name() + ".").startsWith(path + "."));
    }

    /** A class is a type's own if no other type reaches it, by a declaration or through other classes. */
    @Test
    void fewTypesHaveAClassOfTheirOwn() throws IOException {
        Map<String, Set<String>> users = new TreeMap<>();
        for (Module module : MODULES) {
            Map<String, Set<String>> mentions = new HashMap<>();
            for (Path file : module.files("java")) {
                mentions.put(stemOf(file), namesIn(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "")));
                users.put(module.name() + "." + stemOf(file), new TreeSet<>());
            }
            for (Path file : module.files("resources")) {
                List<String> open = new ArrayList<>(namesIn(Files.readString(file)));
                while (!open.isEmpty()) {
                    String name = open.removeLast();
                    if (mentions.containsKey(name)
                            && users.get(module.name() + "." + name).add(stemOf(file))) {
                        open.addAll(mentions.get(name));
                    }
                }
            }
        }
        assertThat(users.keySet().stream().filter(name -> users.get(name).isEmpty()))
                .as("Classes that no declaration leads to. These few are called from outside the subjects")
                .containsOnly("gcts.NodeIndex", "toolkit.ColumnProperties", "toolkit.LongTexts");
        assertThat(users.values().stream()
                        .filter(types -> types.size() == 1)
                        .flatMap(Set::stream)
                        .distinct()
                        .sorted())
                .containsExactlyInAnyOrderElementsOf(WITH_A_CLASS)
                .hasSizeLessThanOrEqualTo(35);
    }

    private static Set<String> namesIn(String text) {
        return Set.copyOf(List.of(text.split("\\W+")));
    }

    private static String stemOf(Path file) {
        return file.getFileName().toString().split("\\.", 2)[0];
    }

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }
}
