package org.caregrid.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import org.caregrid.plan.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NUMBER     | 12,5                  | 12.5                      | 12.5
            NUMBER     | 1 200                 | 1200                      | 1200
            NUMBER     | 1,234,567.5           | 1234567.5                 | 1234567.5
            NUMBER     | ۱۲٫۵                  | 12.5                      | 12.5
            TIME       | ۰۸:۳۰                 | "08:30"                   | 08:30
            FUZZY      | 1/2/ 3.5              | [1,2,3.5]                 | 1 / 2 / 3.5
            TIME       | 2:05 pm               | "14:05"                   | 14:05
            TIME       | 90                    | 90                        | 01:30
            TIME       | 8.250                 | 8.25                      | 00:08:15
            TIME       | 14:10:42              | 850.7                     | 14:10:42
            TIME       | 8.123                 | 8.123                     | 8.123
            FLAG       | Y                     | true                      | yes
            ID         | 060750479.01          | "060750479.01"            | 060750479.01
            LIST       | Hindi, English        | ["Hindi","English"]       | Hindi; English
            GROUPS     | gp; nurse or midwife  | [["gp"],["nurse","midwife"]] | gp; nurse or midwife
            NUMBER_MAP | gp=1; nurse: 0.5      | {"gp":1,"nurse":0.5}      | gp = 1; nurse = 0.5
            """)
    void typedTextIsReadAndShownAgain(Field.Type type, String typed, String json, String shown) {
        Field field = Field.of(type, "Value", "value");
        JsonNode value = Cells.parse(field, typed);
        assertThat(value).hasToString(json);
        assertThat(Cells.format(field, value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NUMBER | 1,200 | type 1200 or 1.200
            NUMBER | NaN   | Give a number
            NUMBER | 1e999 | Give a number
            WHOLE  | 2.5   | whole number
            FUZZY  | 1/2   | low / likely / high
            TIME   | noon  | 08:30
            TIME   | 8.30  | type 8:30
            FLAG   | maybe | yes or no
            """)
    void whatIsUnclearIsRefusedWithACure(Field.Type type, String typed, String cure) {
        assertThatThrownBy(() -> Cells.parse(Field.of(type, "Value", "value"), typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("Value", typed, cure);
    }
}
