<?php

// Gets charts through kses whole. A formula or a row that it dropped would change the numbers in silence.

namespace Tagchart;

// With no `src`, a series would draw its host's data. With this one, the chart says what is wrong.
const REFUSED_SRC = '#use-a-file-from-the-media-library';

/** A `<` that opens no tag, as in the cell `<5`. kses drops all from there to the next `>`. */
function escape_less_than(string $text): string
{
    return as_entities('~<(?![a-z/!])~i', $text);
}

/** Runs whenever kses does, also where a theme filters a post as it shows it. */
function before_kses($html, $allowed)
{
    $allows_charts = $allowed === 'post' || (is_array($allowed) && isset($allowed[kit()['hosts'][0]]));
    if (!$allows_charts || !is_string($html)) {
        return $html;
    }
    $check = function (array $attributes, string $tag): array {
        $rule = kit()['tags'][$tag]['src'] ?? null;
        if ($rule && isset($attributes['src']) && !is_allowed_value($rule, $attributes['src'])) {
            $attributes['src'] = REFUSED_SRC;
        }
        // kses takes `data` for a URL, and cuts off all before a colon. No rows are better than some.
        if (preg_match('~:|&#0*58|&#x0*3a|&colon;~i', $attributes['data'] ?? '')) {
            $attributes['data'] = '';
        }
        return $attributes;
    };
    return rewrite_charts($html, $check, 'Tagchart\escape_less_than');
}

function rename_attribute(string $html, string $from, string $to): string
{
    if (stripos($html, $from) === false) {
        return $html;
    }
    return rewrite_charts($html, function (array $attributes) use ($from, $to): array {
        $names = array_map(fn ($name) => $name === $from ? $to : $name, array_keys($attributes));
        return array_combine($names, $attributes);
    });
}

/** While a post is saved, `data` goes by another name, so it keeps its colons. */
function before_saving($slashed)
{
    if (!is_string($slashed)) {
        return $slashed;
    }
    $content = wp_unslash($slashed);
    $escaped = escape_shortcodes($content);
    if (has_filter('content_save_pre', 'wp_filter_post_kses')) {
        $escaped = rename_attribute($escaped, 'data', DATA_IN_TRANSIT);
    }
    return $escaped === $content ? $slashed : wp_slash($escaped);
}

function after_saving($slashed)
{
    if (!is_string($slashed) || strpos($slashed, DATA_IN_TRANSIT) === false) {
        return $slashed;
    }
    return wp_slash(rename_attribute(wp_unslash($slashed), DATA_IN_TRANSIT, 'data'));
}
