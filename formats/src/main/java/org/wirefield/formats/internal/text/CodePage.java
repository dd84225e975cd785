package org.wirefield.formats.internal.text;

import java.nio.charset.Charset;

/** The code page of text that is not Unicode. It can only be guessed, and only titles, comments and names depend on it. */
public enum CodePage {
    WESTERN("Western", "windows-1252"),
    RUSSIAN("Russian", "windows-1251"),
    JAPANESE("Japanese", "windows-31j"),
    CHINESE("Chinese", "GBK"),
    KOREAN("Korean", "x-windows-949");

    /** The first bytes of the common characters of GB 2312; those of KS X 1001's Hangul stop earlier. */
    private static final int FIRST_LEAD = 0xa1;

    private static final int LAST_HANGUL_LEAD = 0xc8;
    private static final int LAST_HANZI_LEAD = 0xd7;

    /** Punctuation and signs that stand beside letters in real words. */
    private static final String MARKS =
            "\u00a0\u00ab\u00bb\u00b0\u00ae\u00a9\u00d7\u2013\u2014\u2018\u2019\u201c\u201d\u201e\u2026\u2122\u2116";

    private final String language;
    private final String charset;

    CodePage(String language, String charset) {
        this.language = language;
        this.charset = charset;
    }

    /**
     * Japanese has first bytes below 0xA0, Chinese and Korean have pairs that are no words in Russian, Russian has whole
     * words above 0xBF, and Western text has such letters one at a time.
     */
    static CodePage guess(byte[] bytes) {
        if (looksJapanese(bytes) && JAPANESE.fits(bytes)) {
            return JAPANESE;
        }
        if (commonPairs(bytes, LAST_HANZI_LEAD) >= 2 && !isRussianCapitals(RUSSIAN.decode(bytes))) {
            // Over a third of the common hanzi lie past the Hangul, so few Chinese words pass for Korean.
            if (commonPairs(bytes, LAST_HANGUL_LEAD) == commonPairs(bytes, LAST_HANZI_LEAD) && KOREAN.fits(bytes)) {
                return KOREAN;
            }
            if (CHINESE.fits(bytes)) {
                return CHINESE;
            }
        }
        int paired = 0;
        int high = 0;
        for (int i = 0; i < bytes.length; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            paired += (bytes[i] & 0xff) >= 0xc0 && i > 0 && (bytes[i - 1] & 0xff) >= 0xc0 ? 1 : 0;
        }
        return 2 * paired > high ? RUSSIAN : WESTERN;
    }

    /** Whether text that was decoded in this code page may be garbled. */
    boolean leavesInDoubt(String text) {
        byte[] bytes = text.getBytes(Charset.forName(charset));
        return switch (this) {
            case JAPANESE -> !looksJapanese(bytes) && commonPairs(bytes, LAST_HANZI_LEAD) > 0;
            case CHINESE, KOREAN -> bytes.length > text.length();
            case WESTERN, RUSSIAN -> commonPairs(bytes, LAST_HANZI_LEAD) > 0 || !readsAsWords(text);
        };
    }

    Charset charset() {
        return Charset.forName(charset);
    }

    String decode(byte[] bytes) {
        return new String(bytes, Charset.forName(charset));
    }

    @Override
    public String toString() {
        return language + " (" + charset + ")";
    }

    private boolean fits(byte[] bytes) {
        // A trimmed Java runtime may lack the Asian charsets.
        return Charset.isSupported(charset) && TextFile.isValid(bytes, Charset.forName(charset));
    }

    /** Two kana, or two kanji in a row: a Western quotation mark before a letter is one kanji. */
    private static boolean looksJapanese(byte[] bytes) {
        int kana = 0;
        int run = 0;
        for (int i = 0; i < bytes.length && kana < 2 && run < 2; i++) {
            int lead = bytes[i] & 0xff;
            boolean wide = lead >= 0x81 && lead <= 0x9f;
            kana += wide && lead <= 0x83 ? 1 : 0;
            run = wide ? run + 1 : 0;
            i += wide || lead >= 0xa1 ? 1 : 0;
        }
        return kana >= 2 || run >= 2;
    }

    /** The number of two-byte characters that start at or below that byte; 0 unless they are half of the text past ASCII. */
    private static int commonPairs(byte[] bytes, int lastLead) {
        int common = 0;
        int all = 0;
        for (int i = 0; i < bytes.length; i++) {
            int lead = bytes[i] & 0xff;
            if (lead >= 0x80) {
                int trail = ++i < bytes.length ? bytes[i] & 0xff : 0;
                common += lead >= FIRST_LEAD && lead <= lastLead && trail >= FIRST_LEAD ? 1 : 0;
                all++;
            }
        }
        return 2 * common > all ? common : 0;
    }

    private static boolean isRussianCapitals(String text) {
        return text.chars().allMatch(c -> c < 0x80 || (c >= '\u0410' && c <= '\u042f'));
    }

    /** Words have no signs inside, and no capital after a small letter unless they are units. Western ones are mostly ASCII. */
    private boolean readsAsWords(String text) {
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char before = i == 0 ? ' ' : text.charAt(i - 1);
            char after = i + 1 == text.length() ? ' ' : text.charAt(i + 1);
            run = c >= 0x80 && MARKS.indexOf(c) < 0 && (this == RUSSIAN || c <= 0xff) ? run + 1 : 0;
            boolean sign = run > 0 && !Character.isLetter(c);
            if (c == '\ufffd'
                    || (sign && (run > 1 || Character.isLetter(after)))
                    || (this == WESTERN && run > 2)
                    || (run > 1
                            && Character.isLowerCase(before)
                            && Character.isUpperCase(c)
                            && Character.isUpperCase(after))) {
                return false;
            }
        }
        return true;
    }
}
