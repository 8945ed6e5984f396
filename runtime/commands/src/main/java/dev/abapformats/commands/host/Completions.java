package dev.abapformats.commands.host;

import dev.abapformats.api.registry.FormatRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The words that may come next in a built-in command. An argument labelled {@code ID} is a format's id. */
record Completions(CommandSpec spec, Supplier<FormatRegistry> registry) {

    List<String> after(List<String> arguments) {
        int position = 0;
        OptionSpec open = null;
        for (String argument : arguments) {
            if (open != null) {
                open = null;
            } else if (argument.startsWith("-")) {
                OptionSpec option = spec.optionsMap().get(argument);
                open = option != null && option.arity().min() > 0 ? option : null;
            } else {
                position++;
            }
        }
        if (open != null) {
            return valuesOf(open);
        }
        List<String> words = new ArrayList<>();
        for (PositionalParamSpec parameter : spec.positionalParameters()) {
            if (parameter.index().contains(position)) {
                words.addAll(valuesOf(parameter));
            }
        }
        for (OptionSpec option : spec.options()) {
            if (!option.hidden()) {
                Arrays.stream(option.names())
                        .filter(name -> name.startsWith("--"))
                        .forEach(words::add);
            }
        }
        return words;
    }

    private List<String> valuesOf(ArgSpec argument) {
        List<String> words = new ArrayList<>();
        if (argument.paramLabel().equals("ID")) {
            registry.get().status().formats().forEach(format -> words.add(format.id()));
        } else if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
        }
        return words;
    }
}
