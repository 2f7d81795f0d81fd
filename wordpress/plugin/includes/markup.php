<?php

// Finds charts in HTML as a browser would: WordPress's own parsers end a tag at a `>` inside quotes.
// Values stay as they were written, with their entities. Nothing here decodes one, so no text can become markup.

namespace Tagchart;

const ATTRIBUTE = '([^\s"\'<>\/=]++)(?:\s*+=\s*+(?|"([^"]*+)"|\'([^\']*+)\'|([^\s>]++)))?';

/** A comment, an element whose text has no entities, or a tag. */
const TOKEN = '~(<!--(?:[^-]++|-(?!->))*+-->'
    . '|<(?:script|style)\b(?:[^<]++|<(?!/(?:script|style)\b))*+'
    . '|</?[a-z](?:[^<>"\']++|"[^"]*+"|\'[^\']*+\')*+>)~i';

function has_chart(string $html): bool
{
    return (bool) preg_match('~<(?:' . implode('|', kit()['hosts']) . ')[\s/>]~i', $html);
}

function has_kit_tag(string $html): bool
{
    return (bool) preg_match('~<(?:' . implode('|', array_keys(kit()['tags'])) . ')[\s/>]~i', $html);
}

/** Each attribute's value, by name. As in a browser, the first of a name wins. */
function read_attributes(string $text): array
{
    preg_match_all('~' . ATTRIBUTE . '~', $text, $matches, PREG_SET_ORDER);
    $attributes = [];
    foreach ($matches as $match) {
        $attributes[strtolower($match[1])] ??= $match[2] ?? '';
    }
    return $attributes;
}

function start_tag(string $name, array $attributes): string
{
    $tag = "<$name";
    foreach ($attributes as $attribute => $value) {
        // kses takes a backslash before a quotation mark for an escape.
        $tag .= " $attribute=\"" . as_entities('~[<>"\\\\]~', $value) . '"';
    }
    return "$tag>";
}

/** Writes each character that a pattern matches as an entity. */
function as_entities(string $pattern, string $text): string
{
    $named = ['<' => '&lt;', '>' => '&gt;', '"' => '&quot;'];
    // With three digits, as kses would rewrite it.
    $entity = fn ($match) => $named[$match[0]] ?? sprintf('&#%03d;', ord($match[0]));
    return preg_replace_callback($pattern, $entity, $text);
}

/**
 * Writes the kit's start tags afresh, with the attributes that `$change_attributes($attributes, $tag)` gives.
 * `$change_text` is given the text inside charts, and `$change_chart` each whole chart.
 */
function rewrite_charts(
    string $html,
    callable $change_attributes,
    ?callable $change_text = null,
    ?callable $change_chart = null
): string {
    $tokens = has_kit_tag($html) ? preg_split(TOKEN, $html, -1, PREG_SPLIT_DELIM_CAPTURE) : false;
    if (!$tokens) {
        return $html;
    }
    $done = '';
    $chart = '';
    $outermost = null;
    foreach ($tokens as $at => $token) {
        $is_text = $at % 2 === 0;
        $name = !$is_text && preg_match('~^</?([^\s/>]+)~', $token, $start) ? strtolower($start[1]) : '';
        $is_end = $name && $token[1] === '/';
        if ($is_text && $outermost && $change_text) {
            $token = $change_text($token);
        } elseif (!$is_end && isset(kit()['tags'][$name])) {
            $attributes = read_attributes(substr($token, strlen($start[0]), -1));
            $token = start_tag($name, $change_attributes($attributes, $name));
            $outermost ??= $name;
        }
        if (!$outermost) {
            $done .= $token;
            continue;
        }
        $chart .= $token;
        if ($is_end && $name === $outermost) {
            $done .= $change_chart ? $change_chart($chart) : $chart;
            [$chart, $outermost] = ['', null];
        }
    }
    return $done . $chart;
}
