package org.thermobank.store.repository;

import static org.thermobank.store.schema.Tables.COMPONENT;
import static org.thermobank.store.schema.Tables.COMPONENT_NAME;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Formula;
import org.thermobank.data.Identity;

/** The tables of components and their names. */
public final class ComponentRepository {
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}\\u2212]");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final DSLContext sql;

    public ComponentRepository(DSLContext sql) {
        this.sql = sql;
    }

    /** Returns what two spellings of one name have in common: case, spacing, subscripts and the kind of dash are dropped. */
    public static String searchKey(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        return SPACES.matcher(DASHES.matcher(plain).replaceAll("-")).replaceAll(" ");
    }

    /** Returns the component that has this name or alias. */
    public Optional<Component> byName(String name) {
        return byNames(List.of(name)).stream().findFirst();
    }

    /** Returns the components that have any of these names or aliases, earliest first. */
    public List<Component> byNames(List<String> names) {
        return Chunks.fetch(
                        names.stream().map(ComponentRepository::searchKey).toList(),
                        chunk -> sql.select(COMPONENT_NAME.COMPONENT_ID)
                                .from(COMPONENT_NAME)
                                .where(COMPONENT_NAME.SEARCH_KEY.in(chunk))
                                .fetch(COMPONENT_NAME.COMPONENT_ID))
                .stream()
                .distinct()
                .sorted()
                .map(this::byId)
                .toList();
    }

    /** Returns the names of these components, even of those that are withdrawn. */
    public List<String> names(Collection<Long> ids) {
        return Chunks.fetch(
                ids,
                chunk -> sql.fetchValues(sql.select(COMPONENT.NAME)
                        .from(COMPONENT)
                        .where(COMPONENT.ID.in(chunk))
                        .orderBy(COMPONENT.ID)));
    }

    /** Returns a stored component as it is now. */
    public Component byId(long id) {
        return where(COMPONENT.ID.eq(id)).get(0);
    }

    /** Returns the component with this CAS number, if any. */
    public List<Component> byCas(String cas) {
        return where(COMPONENT.CAS.eq(cas));
    }

    /** Returns the components with this InChIKey, earliest first. */
    public List<Component> byInchiKey(String key) {
        return where(COMPONENT.INCHIKEY.eq(key));
    }

    /** Returns the components with these element counts, earliest first. */
    public List<Component> byFormula(Formula formula) {
        return where(COMPONENT.HILL_FORMULA.eq(formula.hill()));
    }

    /** Returns the components that have exactly these names. */
    public List<Component> named(Collection<String> names) {
        return Chunks.fetch(names, chunk -> where(COMPONENT.NAME.in(chunk)));
    }

    /** Returns all components, earliest first. */
    public List<Component> all() {
        return where(DSL.noCondition());
    }

    /** Stores a component whose name and CAS number are free, with those of its aliases that are. */
    public Component add(Identity identity) {
        Component bare = addUnnamed(List.of(identity)).get(0);
        List<String> names = addNames(bare.id(), identity);
        return new Component(
                bare.id(),
                new Identity(
                        identity.name(),
                        names.subList(1, names.size()),
                        identity.cas(),
                        identity.inchiKey(),
                        identity.formula()),
                bare.formulaMass(),
                List.of());
    }

    /** Stores components whose names and CAS numbers are free. No look-up finds them until their identifiers have been settled. */
    public List<Component> addUnnamed(List<Identity> identities) {
        Batch rows = new Batch(
                COMPONENT,
                COMPONENT.ID,
                COMPONENT.NAME,
                COMPONENT.CAS,
                COMPONENT.INCHIKEY,
                COMPONENT.FORMULA,
                COMPONENT.HILL_FORMULA,
                COMPONENT.FORMULA_MASS_KG_MOL);
        List<Component> stored = new ArrayList<>();
        long id = Batch.nextId(sql, COMPONENT.ID);
        for (Identity identity : identities) {
            Optional<Formula> formula = Optional.ofNullable(identity.formula()).flatMap(Formula::tryParse);
            Double mass = formula.map(Formula::molarMass).orElse(null);
            rows.add(
                    id,
                    identity.name(),
                    identity.cas(),
                    identity.inchiKey(),
                    identity.formula(),
                    formula.map(Formula::hill).orElse(null),
                    mass);
            stored.add(new Component(id++, identity, mass, List.of()));
        }
        rows.execute(sql);
        return stored;
    }

    /** Returns the main names of all components, even of those that are withdrawn. */
    public Set<String> mainNames() {
        return sql.select(COMPONENT.NAME).from(COMPONENT).fetchSet(COMPONENT.NAME);
    }

    /** Gives a component the identifiers that it lacks, and those of the names that are free. */
    public void complete(long id, Identity identity) {
        Optional<Formula> formula = Optional.ofNullable(identity.formula()).flatMap(Formula::tryParse);
        sql.update(COMPONENT)
                .set(COMPONENT.CAS, DSL.coalesce(COMPONENT.CAS, identity.cas()))
                .set(COMPONENT.INCHIKEY, DSL.coalesce(COMPONENT.INCHIKEY, identity.inchiKey()))
                .set(COMPONENT.FORMULA, DSL.coalesce(COMPONENT.FORMULA, identity.formula()))
                .set(
                        COMPONENT.HILL_FORMULA,
                        DSL.coalesce(
                                COMPONENT.HILL_FORMULA,
                                formula.map(Formula::hill).orElse(null)))
                .set(
                        COMPONENT.FORMULA_MASS_KG_MOL,
                        DSL.coalesce(
                                COMPONENT.FORMULA_MASS_KG_MOL,
                                formula.map(Formula::molarMass).orElse(null)))
                .where(COMPONENT.ID.eq(id))
                .execute();
        addNames(id, identity);
    }

    /** Stores the names that are free, and returns them. */
    private List<String> addNames(long id, Identity identity) {
        Map<String, String> free = new LinkedHashMap<>();
        Stream.concat(Stream.of(identity.name()), identity.aliases().stream())
                .filter(name -> !name.isBlank())
                .forEach(name -> free.putIfAbsent(searchKey(name), name.strip()));
        sql.select(COMPONENT_NAME.SEARCH_KEY)
                .from(COMPONENT_NAME)
                .where(COMPONENT_NAME.SEARCH_KEY.in(free.keySet()))
                .fetch(COMPONENT_NAME.SEARCH_KEY)
                .forEach(free::remove);
        Batch batch =
                new Batch(COMPONENT_NAME, COMPONENT_NAME.SEARCH_KEY, COMPONENT_NAME.COMPONENT_ID, COMPONENT_NAME.NAME);
        free.forEach((key, name) -> batch.add(key, id, name));
        batch.execute(sql);
        return List.copyOf(free.values());
    }

    private List<Component> where(Condition condition) {
        var rows = sql.select(
                        COMPONENT.ID,
                        COMPONENT.NAME,
                        COMPONENT.CAS,
                        COMPONENT.INCHIKEY,
                        COMPONENT.FORMULA,
                        COMPONENT.FORMULA_MASS_KG_MOL,
                        COMPONENT_NAME.NAME)
                .from(COMPONENT)
                .join(COMPONENT_NAME)
                .on(COMPONENT_NAME.COMPONENT_ID.eq(COMPONENT.ID))
                .where(condition)
                .orderBy(COMPONENT.ID, COMPONENT_NAME.SEARCH_KEY)
                .fetchGroups(COMPONENT.ID);
        Map<Long, List<ConstantSet>> sets = ConstantTables.of(sql, rows.keySet());
        List<Component> components = new ArrayList<>();
        rows.forEach((id, names) -> {
            var row = names.get(0);
            String name = row.get(COMPONENT.NAME);
            List<String> aliases = names.getValues(COMPONENT_NAME.NAME).stream()
                    .filter(alias -> !alias.equals(name))
                    .toList();
            Identity identity = new Identity(
                    name, aliases, row.get(COMPONENT.CAS), row.get(COMPONENT.INCHIKEY), row.get(COMPONENT.FORMULA));
            components.add(new Component(
                    id, identity, row.get(COMPONENT.FORMULA_MASS_KG_MOL), sets.getOrDefault(id, List.of())));
        });
        return components;
    }
}
