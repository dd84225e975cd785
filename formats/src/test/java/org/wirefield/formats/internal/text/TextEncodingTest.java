package org.wirefield.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextEncodingTest {
    private static byte[] edited(byte[] bytes, String from, String to) {
        return new TextEncoding(bytes).encode("a.nec", TextFile.decode(bytes).replace(from, to));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '', Größe",
        "UTF-8, \uFEFF, Größe",
        "UTF-16LE, \uFEFF, Größe",
        "UTF-16BE, '', Größe",
        "UTF-32LE, \uFEFF, Größe",
        "windows-1252, '', Größe",
        "windows-1251, '', Антенна для дачи",
        "windows-31j, '', アンテナの長さ"
    })
    void anEditedLineKeepsItsCharsetAndItsEnd(String charset, String mark, String words) {
        String text = mark + "CM " + words + " 1\r\nGW 1\r\nEN";

        assertThat(edited(text.getBytes(Charset.forName(charset)), " 1\nGW", " 2\nCE\nGW"))
                .isEqualTo(text.replace(" 1\r\nGW", " 2\r\nCE\r\nGW").getBytes(Charset.forName(charset)));
    }

    @Test
    void otherLinesKeepTheirVeryBytes() {
        // 0x81 is no character of the Western code page, and Ctrl-Z ends the text.
        String raw = "CM \u0081 \u00e9\nSY a=1\r\nGW\r\r\nGE\r\nEN\r\n\u001arest\0";

        assertThat(edited(raw.getBytes(StandardCharsets.ISO_8859_1), "a=1", "a=2"))
                .isEqualTo(raw.replace("a=1", "a=2").getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void aCharacterThatDoesNotFitIsRefusedWithItsLine() {
        byte[] western = "CM Größe\r\nCM\r\nEN\r\n".getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> edited(western, "CM\n", "CM 50 Ω\n"))
                .hasMessageContainingAll("a.nec:2:", "windows-1252", "UTF-8");
    }
}
