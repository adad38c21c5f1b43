package org.thermobank.format;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Words;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Circumstance;

/** A data set's circumstances as JSON, in which exports carry them. Components are numbered from 1. */
public final class CircumstanceJson {
    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private record Item(
            @Nullable String kind,
            @Nullable String detail,
            @Nullable Integer component,
            @Nullable Double amount) {}

    private CircumstanceJson() {}

    public static String write(List<Circumstance> circumstances) {
        try {
            return JSON.writeValueAsString(circumstances.stream()
                    .map(one -> one.moved(position -> position + 1))
                    .map(one -> new Item(Words.of(one.kind()), one.detail(), one.component(), one.amount()))
                    .toList());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads what {@link #write} wrote for a system of so many components. */
    public static List<Circumstance> read(String json, int components) {
        try {
            List<Circumstance> circumstances = new ArrayList<>();
            for (JsonNode node : JSON.readTree(json)) {
                Item item = JSON.treeToValue(node, Item.class);
                if (item == null || item.kind() == null) {
                    throw new IllegalArgumentException("no kind");
                }
                circumstances.add(new Circumstance(
                                Words.parse(Circumstance.Kind.class, item.kind()),
                                item.detail(),
                                item.component(),
                                item.amount())
                        .moved(number -> Objects.checkIndex(number - 1, components)));
            }
            return circumstances;
        } catch (JsonProcessingException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BadInputException("the JSON of the circumstances is damaged. Export the points again.", e);
        }
    }
}
