<?php

// Keeps WordPress's typography out of charts. A filter would no longer match a cell that it had changed.
// Block themes run these filters again over the whole page, so the guard is in the text: entities, which they skip.

namespace Tagchart;

// What starts a shortcode or a paragraph, and the letter that WordPress corrects in its own name.
const TOUCHY = '[\[\]\n]|(?<=Word)p(?=ress)';

function guard_value(string $value): string
{
    return as_entities('~' . TOUCHY . '~', preg_replace('~\r\n?~', "\n", $value));
}

function guard_text(string $text): string
{
    if (trim($text) === '') {
        return $text === '' ? '' : ' ';
    }
    // Smilies start a word with one of these.
    return guard_value(as_entities('~(?<![^\s\xa0])(?:[:;]|8(?=-?[)O]))|(?<=&nbsp;)[:;]~', $text));
}

/** Guards the charts in some HTML, and asks for the loader if it has any. */
function show_charts($html, ?callable $change_chart = null)
{
    if (!is_string($html)) {
        return $html;
    }
    // An excerpt is made from the whole post, and then loses its tags.
    if (has_chart($html) && !doing_filter('get_the_excerpt')) {
        wp_enqueue_script('tagchart');
    }
    $guard = fn (array $attributes) => array_map('Tagchart\guard_value', $attributes);
    return rewrite_charts($html, $guard, 'Tagchart\guard_text', $change_chart);
}

/** For text that wpautop will see. It puts a chart in a paragraph, which a browser ends at the first table. */
function show_text($html)
{
    $wrap = fn (string $chart) => preg_match('~<(table|pre|div|p)[\s>]~i', $chart) ? "<div>$chart</div>" : $chart;
    return show_charts($html, is_string($html) && !has_blocks($html) ? $wrap : null);
}
