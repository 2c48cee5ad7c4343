package org.quantail.series.dates;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Years that are not counted as in the West. Their months and days are. */
final class Eras {
    private static final Pattern JAPANESE =
            Pattern.compile("^([MTSHRshr]|明治?|大正?|昭和?|平成?|令和?)\\.? ?(\\d{1,2}|元)(?=[-/.年])");
    private static final Pattern TAIWANESE =
            Pattern.compile("^(?:民國 ?(\\d{2,3})|(1[0-4]\\d))(?=[/.年]\\d{1,2}[/.月]\\d)");
    private static final String INITIALS = "MTSHR明大昭平令";
    private static final int[] YEARS_ZERO = {1867, 1911, 1925, 1988, 2018};
    private static final int TAIWANS_YEAR_ZERO = 1911;
    private static final int BUDDHIST_LEAD = 543;

    private Eras() {}

    /** Returns a date that starts with a Japanese or Taiwanese year with the Western one in its place. */
    static String western(String date) {
        Matcher era = JAPANESE.matcher(date);
        if (era.find()) {
            int year = era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2));
            return YEARS_ZERO[INITIALS.indexOf(Character.toUpperCase(date.charAt(0))) % YEARS_ZERO.length]
                    + year
                    + date.substring(era.end());
        }
        era = TAIWANESE.matcher(date);
        return era.find()
                ? TAIWANS_YEAR_ZERO
                        + Integer.parseInt(era.group(era.group(1) == null ? 2 : 1))
                        + date.substring(era.end())
                : date;
    }

    /** Thai files count from 543 BC. */
    static int western(int year) {
        return year >= 2443 && year <= 2643 ? year - BUDDHIST_LEAD : year;
    }
}
