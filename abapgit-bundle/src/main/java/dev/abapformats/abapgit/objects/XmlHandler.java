package dev.abapformats.abapgit.objects;

import dev.abapformats.abapgit.files.AbapGit;
import dev.abapformats.abapgit.files.FileName;
import dev.abapformats.abapgit.pull.Finding;
import dev.abapformats.abapgit.pull.Pull;
import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.OwnFiles;
import dev.abapformats.abapgit.types.PullRules;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Document;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.XmlText;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.Inspection;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.tree.Patch;
import dev.abapformats.toolkit.tree.Shape;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * Reads and writes a mapped type. The remainder is the patch from the XML that the mapping would write to the XML that
 * was read, so whatever the mapping leaves out goes back to its place.
 */
final class XmlHandler implements FormatHandler {
    private static final String PATCH = "xml";
    private static final String HINTS = "hints";

    /** What a pull had to say of the files that were read. Writing reports only what is new. */
    private static final String FINDINGS = "findings";

    /** The hint that the files have texts in other languages than the main one, which a rewrite keeps. */
    private static final String OTHER_LANGUAGES = "otherLanguages";

    private final XmlType type;
    private final Mapping mapping;
    private final PullRules rules;
    private final Shape shape;

    XmlHandler(XmlType type, Mapping mapping, PullRules rules) {
        this.rules = rules;
        this.type = type;
        this.mapping = mapping;
        this.shape = this::documentFor;
    }

    @Override
    public AbapObject read(ObjectFiles files, FormatContext context) {
        Parts parts = new Parts(files);
        Documents documents = new Documents();
        Draft hints = new Draft();
        Leftovers leftovers = new Leftovers();
        AbapObject inline = readXml(files, parts, documents, hints, context);
        AbapObject object = PoFiles.read(
                parts, documents.hasMetadata() ? inline : AssumedMetadata.addTo(inline, context), hints, leftovers);
        if (!context.needsRemainder()) {
            return object;
        }
        Struct layout = hints.build();
        Struct written = documentsOf(output(withStandIns(object, context), layout, context));
        Struct actual = documents.normalised(this::documentFor);
        Patch patch = Patch.between(written, actual, shape);
        for (Map.Entry<String, Value> document : actual.members().entrySet()) {
            if (!patch.data().isEmpty()) {
                documentFor(document.getKey())
                        .noteUnmapped(
                                documents.nameOf(document.getKey()),
                                written.members().get(document.getKey()) instanceof Struct ours ? ours : Struct.EMPTY,
                                (Struct) document.getValue(),
                                leftovers);
            }
        }
        Map<String, Value> known = new TreeMap<>();
        rules.apply(new Pull(object, context.repository(), actual, suffixesOf(files.files())))
                .forEach(finding -> known.put(finding.kind(), Flag.TRUE));
        Struct data = parts.keepRest(
                Struct.EMPTY.with(PATCH, patch.data()).with(HINTS, layout).with(FINDINGS, Struct.of(known)), leftovers);
        return object.withRemainder(new Remainder(AbapGit.FORMAT, data, leftovers.list()));
    }

    @Override
    public Map<String, Bytes> write(AbapObject given, FormatContext context) {
        Struct data = given.remainder().dataFor(AbapGit.FORMAT);
        AbapObject object = withStandIns(given, context);
        Output output = output(object, data.struct(HINTS), context);
        Struct documents = new Patch(data.struct(PATCH)).applyTo(documentsOf(output), shape);
        Map<String, Bytes> files = filesOf(object, output, documents, data, context);
        // A remainder from an earlier release does not say what was known.
        if (data.isEmpty() || data.members().containsKey(FINDINGS)) {
            rules.apply(new Pull(object, context.repository(), documents, suffixesOf(files))).stream()
                    .filter(finding -> !data.struct(FINDINGS).members().containsKey(finding.kind()))
                    .forEach(finding -> context.report(finding.asConsequence()));
        }
        return files;
    }

    private Map<String, Bytes> filesOf(
            AbapObject object, Output output, Struct documents, Struct data, FormatContext context) {
        Map<String, Bytes> files = new TreeMap<>();
        ObjectKey spelled = new ObjectKey(object.key().type(), type.ownFiles().stem(output));
        for (Map.Entry<String, Value> document : documents.members().entrySet()) {
            Struct content = Document.inLayoutOfItsVersion((Struct) document.getValue());
            files.put(
                    new FileName(spelled, document.getKey()).toString(),
                    data.isEmpty() ? XmlText.of(content) : XmlText.verbatim(content, Set.of()));
        }
        new SourceFiles(type, object.key()).write(output, files);
        PoFiles.write(object, data.struct(HINTS), wantsGettext(object, context), files);
        type.ownFiles()
                .write(output)
                .forEach((suffix, content) -> files.put(new FileName(spelled, suffix).toString(), content));
        Parts.restore(data, spelled, files);
        return files;
    }

    @Override
    public Optional<Inspection> inspect(ObjectFiles files, FormatContext context) {
        Parts parts = new Parts(files);
        Documents documents = new Documents();
        Draft hints = new Draft();
        AbapObject inline = readXml(files, parts, documents, hints, context);
        AbapObject object = PoFiles.read(
                parts,
                documents.hasMetadata() ? inline : AssumedMetadata.addTo(inline, context),
                hints,
                new Leftovers());
        Struct layout = hints.build();
        AbapObject complete = withStandIns(object, context);
        Output output = output(complete, layout, context);
        check(files, inline, documents, () -> output, context);
        Struct written = documentsOf(output);
        Struct rewritten = Patch.between(written, documents.normalised(this::documentFor), shape)
                .applyTo(written, shape);
        return Optional.of(new Inspection(
                object, filesOf(complete, output, rewritten, Struct.EMPTY.with(HINTS, layout), context)));
    }

    @Override
    public void check(ObjectFiles files, FormatContext context) {
        Documents documents = new Documents();
        Draft hints = new Draft();
        AbapObject object = readXml(files, new Parts(files), documents, hints, context);
        check(files, object, documents, () -> output(object, hints.build(), context), context);
    }

    private void check(
            ObjectFiles files, AbapObject object, Documents documents, Supplier<Output> output, FormatContext context) {
        FileCheck.ofXml(
                new ObjectFiles(spelledKey(files), files.packageName(), files.files()),
                type.ownFiles().casedSuffixes(object),
                context);
        if (documents.nameOf(FileName.XML).isEmpty()) {
            return;
        }
        if (!type.ownFiles().equals(OwnFiles.NONE)) {
            type.ownFiles()
                    .otherStem(output.get())
                    .map(stem -> new FileName(new ObjectKey(files.key().type(), stem), FileName.XML))
                    .ifPresent(name -> context.report(Diagnostic.warning(
                                    Codes.FILE_NAME,
                                    "The name does not fit the content, so abapGit shows the object as removed and added"
                                            + " after each pull. Rename the file to " + name + ".")
                            .in(documents.nameOf(FileName.XML))));
        }
        Pull pull = new Pull(
                object, context.repository(), documents.normalised(this::documentFor), suffixesOf(files.files()));
        for (Finding finding : rules.apply(pull)) {
            Parts.Part file = new Parts(files).take(finding.suffix()).orElseThrow();
            context.report(finding.asFault()
                    .in(file.name(), finding.lineIn(file.content().decode(StandardCharsets.UTF_8))));
        }
    }

    /** The object that the XML files and the sources hold. */
    private AbapObject readXml(
            ObjectFiles files, Parts parts, Documents documents, Draft hints, FormatContext context) {
        ObjectKey key = files.key();
        Tables tables = new Tables();
        Struct main = documents.take(parts, FileName.XML).orElse(Struct.EMPTY);
        type.document().read(main, key.name(), new Row(), tables);
        if (Document.isOfFirstVersions(main)) {
            hints.set(Input.FIRST_VERSIONS, Flag.TRUE);
        }
        Map<String, String> sources = new SourceFiles(type, key).take(parts, tables, hints, documents.hasCrLf());
        for (String include : includes(sources)) {
            documents
                    .take(parts, suffixOf(include))
                    .ifPresent(document ->
                            documentFor(suffixOf(include)).read(document, key.name(), linkTo(include), tables));
        }
        Input input = new Input(key, context.repository(), tables, sources, hints);
        type.ownFiles()
                .read(
                        input,
                        spelledKey(files).name(),
                        suffix -> parts.take(suffix).map(XmlHandler::contentOf));
        type.complete(input);
        if (type.mainLanguage().hasOthers(tables, mainLanguageOf(context))) {
            hints.set(OTHER_LANGUAGES, Flag.TRUE);
        }
        AbapObject bare = AbapObject.of(key).withPackage(files.packageName()).withSources(sources);
        return mapping.read(new Reading(bare, type.languageIn(tables), tables, context));
    }

    /** The key that the files are named after, which for an ICF service is not the model's. */
    private ObjectKey spelledKey(ObjectFiles files) {
        return type.ownFiles().equals(OwnFiles.NONE)
                ? files.key()
                : files.files().keySet().stream()
                        .flatMap(name -> FileName.parse(name).stream())
                        .map(FileName::key)
                        .findFirst()
                        .orElse(files.key());
    }

    private static Bytes contentOf(Parts.Part part) {
        TextFiles.requireContent(part.name(), part.content());
        return part.content();
    }

    private static Set<String> suffixesOf(Map<String, Bytes> files) {
        Set<String> suffixes = new TreeSet<>();
        files.keySet().forEach(name -> FileName.parse(name).ifPresent(file -> suffixes.add(file.suffix())));
        return suffixes;
    }

    private Output output(AbapObject object, Struct hints, FormatContext context) {
        boolean wantsGettext = wantsGettext(object, context);
        Writing writing = mapping.write(PoFiles.inlinePart(object, hints, wantsGettext), context);
        // Where the XML names no language, its main texts are taken to be in the repository's.
        String repositoryLanguage = mainLanguageOf(context);
        boolean usesRepositoryLanguage =
                !type.namesLanguage() && writing.texts().containsKey(repositoryLanguage);
        if (!type.mainLanguage().tables().isEmpty()
                && !hints.flag(OTHER_LANGUAGES)
                && !context.isWayBack()
                && !repositoryLanguage.isEmpty()) {
            type.mainLanguage().reduce(writing.tables(), writing.language(), repositoryLanguage);
            usesRepositoryLanguage = true;
        }
        Output output = new Output(
                writing,
                usesRepositoryLanguage ? repositoryLanguage : writing.language(),
                new TreeMap<>(object.sources()),
                hints);
        type.prepare(output);
        return output;
    }

    private static String mainLanguageOf(FormatContext context) {
        return Languages.keyOf(context.repository().originalLanguage()).orElse("");
    }

    private AbapObject withStandIns(AbapObject object, FormatContext context) {
        return StandIns.addTo(object, context.repository().originalLanguage(), wantsGettext(object, context));
    }

    private boolean wantsGettext(AbapObject object, FormatContext context) {
        return type.usesGettext() && Pull.readsGettext(object.key().type()) && PoFiles.areWanted(context);
    }

    private Struct documentsOf(Output output) {
        Map<String, Value> documents = new TreeMap<>();
        documents.put(
                FileName.XML,
                type.document()
                        .write(output, output.writing().object().key().type(), new Row())
                        .with("abapGit.@serializer_version", type.serializerVersion()));
        for (String include : includes(output.sources())) {
            documents.put(suffixOf(include), documentFor(suffixOf(include)).write(output, "", linkTo(include)));
        }
        return Struct.of(documents);
    }

    private Document documentFor(String suffix) {
        return suffix.equals(FileName.XML)
                ? type.document()
                : type.includeDocument().orElse(type.document());
    }

    private List<String> includes(Map<String, String> sources) {
        List<String> includes = new ArrayList<>();
        for (String role : sources.keySet()) {
            if (role.startsWith(Sources.INCLUDE) && type.includeDocument().isPresent()) {
                includes.add(role.substring(Sources.INCLUDE.length()));
            }
        }
        return includes;
    }

    private static String suffixOf(String include) {
        return FileName.encode(include) + "." + FileName.XML;
    }

    private static Row linkTo(String include) {
        return new Row().set("NAME", include).set("PROGRAM", include);
    }
}
