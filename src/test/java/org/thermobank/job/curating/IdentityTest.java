package org.thermobank.job.curating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thermobank.Answers;
import org.thermobank.BankTest;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.BadInputException;
import org.thermobank.store.Contents;

class IdentityTest extends BankTest {
    @ParameterizedTest
    @ValueSource(strings = {"withdraw", "edit", "replace"})
    void aWrongIdentityStopsBlockingTheRightTables(String remedy) {
        String wrong = imported(handbook("wrong-identity.csv", "caffeine,menthol|theine,89-78-1,194.19"));
        String right = handbook("right-identity.csv", "caffeine,theine,58-08-2,194.19");
        String menthol = handbook("menthol.csv", "menthol,,89-78-1,156.27");
        assertThat(cli.refused("import", right)).contains("thermobank edit", "--replace");
        cli.refused("import", menthol);

        switch (remedy) {
            case "withdraw" -> cli.ok("withdraw", wrong, "--reason", "menthol's identity");
            case "edit" -> cli.ok("edit", "caffeine", "--cas", "58-08-2", "--drop-alias", "menthol");
            default -> cli.ok("import", right, "--replace");
        }
        cli.ok("import", right);
        cli.ok("import", menthol);

        try (Thermobank bank = TestBanks.open(location)) {
            assertThat(bank.component("theine").identity().cas()).isEqualTo("58-08-2");
            assertThat(bank.component("caffeine").molarMass()).isEqualTo(0.19419);
            assertThat(bank.component("89-78-1").name()).isEqualTo("menthol");
            assertThat(bank.component("menthol").molarMass()).isEqualTo(0.15627);
        }
    }

    @Test
    void aNewNameReachesSystemsAndLeavesTheFitsAlone() {
        var first = Answers.of(location);
        double before = predicted("solubility.rk", "CO2", "naphthalene", "phenanthrene", "--T", "35C", "--P", "200bar");
        Cli.Result edited = cli.ok("edit", "naphthalene", "--name", "white tar", "--alias", "mothballs", "--cas", "");
        assertThat(cli.rows("status")).isEmpty();
        assertThat(cli.rows("verify")).isEmpty();
        assertThat(predicted("solubility.rk", "CO2", "mothballs", "phenanthrene", "--T", "35C", "--P", "200bar"))
                .isEqualTo(before);
        assertThat(cli.number("select count(*) from v_point where system = 'carbon dioxide + white tar'"))
                .isEqualTo(42);
        takeBack(edited);
        Answers.assertSame(Answers.of(location), first);
    }

    @Test
    void anEditThatWouldConfuseTwoComponentsIsRefused() {
        var before = Contents.of(location);
        assertThat(cli.refused("edit", "biphenyl", "--alias", "Naphthalene")).contains("would both have", "merge");
        assertThat(cli.refused("edit", "biphenyl", "--cas", "91-20-3")).contains("would both have the CAS number");
        assertThat(cli.refused("edit", "biphenyl", "--cas", "91-20-4")).contains("91-20-4");
        assertThat(cli.refused("edit", "biphenyl", "--drop-alias", "biphenyl")).contains("--name");
        assertThat(cli.refused("edit", "biphenyl", "--drop-alias", "nothing")).contains("has no alias");
        assertThat(cli.refused("edit", "biphenyl", "--formula", "not one")).contains("not one");
        assertThat(cli.refused("edit", "biphenyl")).contains("say what to change");
        Contents.assertSame(Contents.of(location), before);
    }

    @Test
    void aMergedEntryGivesItsPointsAndKeepsTheOthersConstantsPreferred() {
        cli.ok("import", madeUp("typo.csv", "# source: Made-up handbook", "name,Tc/K,Pc/bar", "napthalene,751,40.1"));
        cli.ok("import", EXAMPLE, "--components", "CO2 + napthalene");
        var apart = Answers.of(location);

        Cli.Result merged = cli.ok("merge", "napthalene", "naphthalene");
        cli.ok("refit");
        Cli other = new Cli(TestBanks.fitted());
        other.ok("import", EXAMPLE, "--refit");
        String query = "select model, system, parameter, estimate from v_parameter order by fit_id, parameter";
        assertThat(cli.rows("sql", query)).isEqualTo(other.rows("sql", query));
        assertThat(cli.ok("show", "napthalene").out()).contains("91-20-3", "Made-up handbook");
        assertThat(cli.ok("import", EXAMPLE).out()).containsPattern("already there +12");

        takeBack(merged);
        cli.ok("refit");
        Answers.assertSame(Answers.of(location), apart);
        assertThat(cli.rows("verify")).isEmpty();
    }

    @Test
    void twoSubstancesAreNotMerged() {
        cli.ok("import", handbook("names.csv", "made-up solvent,,,44"));
        cli.ok(
                "import",
                madeUp(
                        "mixed.csv",
                        "# source: Made-up notes",
                        "# components: water + made-up solvent",
                        "T/K,x1,rho/(kg/m3)",
                        "300,0.5,900"));
        try (Thermobank bank = TestBanks.open(location)) {
            assertThatThrownBy(() -> bank.merge("biphenyl", "naphthalene"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("92-52-4");
            assertThatThrownBy(() -> bank.merge("CO2", "carbon dioxide")).hasMessageContaining("both names mean");
            assertThatThrownBy(() -> bank.merge("made-up solvent", "water"))
                    .hasMessageContaining("one substance twice");
            assertThatThrownBy(() -> bank.unmerge("water")).hasMessageContaining("has been merged");
        }
    }

    private String handbook(String file, String row) {
        return madeUp(file, "# source: My handbook", "name,aliases,cas,M/(g/mol)", row);
    }
}
