package dev.abapformats.gcts.types.web;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.gcts.files.FileName;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Naming;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.dictionary.WebTree;
import dev.abapformats.toolkit.mapping.Row;

/** How gCTS stores an ICF service: under a name that ends in its parent's true id. */
public final class SicfStorage implements Storage, Naming {

    @Override
    public void read(Input input) {
        Nodes.of(input.context())
                .place(WebTree.SICF, input.tables().first("ICFSERVICE").get("ICFPARGUID"), input);
    }

    @Override
    public void write(Output output) {
        Row service = output.tables().first("ICFSERVICE");
        String path = output.writing().properties().text("parentPath") + service.get("ICF_NAME") + "/";
        service.set(
                        "ICFPARGUID",
                        output.name()
                                .substring(Math.min(
                                        WebTree.NODE_NAME_LENGTH, output.name().length())))
                .fill("ICFNODGUID", WebTree.SICF.idOf(path));
    }

    @Override
    public ObjectKey keyOf(AbapObject object, FormatContext context) {
        return new ObjectKey(
                "SICF",
                WebTree.serviceNameBelow(object.key().name(), Nodes.of(context).parentIdOf(WebTree.SICF, object)));
    }

    @Override
    public ObjectKey keyOf(ObjectFiles files) {
        return files.files().keySet().stream()
                .flatMap(file -> FileName.parse(file).stream())
                .filter(file -> file.is("SICF", FileName.TABLES)
                        && file.name().regionMatches(0, files.key().name(), 0, WebTree.NODE_NAME_LENGTH))
                .map(file -> new ObjectKey("SICF", file.name()))
                .findFirst()
                .orElse(files.key());
    }
}
