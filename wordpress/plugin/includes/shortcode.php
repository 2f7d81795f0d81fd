<?php

// [tagchart type="bar" src="12" x="city" y="visitors"]: a host and one series.

namespace Tagchart;

/**
 * Escapes what would end a shortcode, or be taken for a tag, in its quoted values and its rows.
 * Only before kses: afterwards, escaping the `>` of a real tag would leave that tag open.
 */
function escape_shortcodes(string $content): string
{
    $quoted = '"[^"]*+"|\'[^\']*+\'';
    $start = '\[tagchart(?:\s++[\w-]++(?:\s*+=\s*+(?:' . $quoted . '|[^\s\]"\']++))?)*+\s*+/?\]';
    $rows = '(?:[^[]++|\[(?!/?tagchart))*+(?=\[/tagchart\])';
    $escape = fn ($value) => as_entities('~[<>[\]\\\\]~', $value[0]);
    return preg_replace_callback(
        "~($start)($rows)?~",
        fn ($match) => preg_replace_callback("~$quoted~", $escape, $match[1]) . escape_less_than($match[2] ?? ''),
        $content
    ) ?? $content;
}

/** The host's tag and the series' tag. */
function shortcode_tags(string $type, ?string $host): array
{
    ['tags' => $tags, 'hosts' => $hosts] = kit();
    if (!isset($tags["chart-$type-series"])) {
        $types = preg_filter('~^chart-(.+)-series$~', '$1', array_keys($tags));
        /* translators: 1: what was written, 2: a list of types. */
        $message = __('There is no type "%1$s". Use one of: %2$s.', 'tagchart');
        throw new \InvalidArgumentException(sprintf($message, $type, implode(', ', $types)));
    }
    $host ??= in_array("chart-$type", $hosts, true) ? $type : 'cartesian';
    if (!in_array("chart-$host", $hosts, true)) {
        /* translators: %s: what was written. */
        throw new \InvalidArgumentException(sprintf(__('There is no host "%s".', 'tagchart'), $host));
    }
    return ["chart-$host", "chart-$type-series"];
}

/** WordPress does not record who wrote a shortcode, so everyone's has an author's limits. */
function check_shortcode_value(string $name, ?string $rule, string $value): void
{
    if (!$rule) {
        /* translators: %s: an attribute's name. */
        $message = __('This type of chart has no attribute "%s".', 'tagchart');
    } elseif ($value === '') {
        // Also what WordPress leaves of a value that has a bare "<".
        /* translators: %s: an attribute's name. */
        $message = __('"%s" is empty. Give it a value, and save the post again.', 'tagchart');
    } elseif (!is_allowed_value($rule, $value)) {
        /* translators: %s: an attribute's name. */
        $message = __('"%s" is not allowed here. Files must come from the media library.', 'tagchart');
    } else {
        return;
    }
    throw new \InvalidArgumentException(sprintf($message, $name));
}

function attachment_url(string $id): string
{
    $url = wp_get_attachment_url((int) $id);
    if (!$url) {
        /* translators: %s: a number. */
        throw new \InvalidArgumentException(sprintf(__('The media library has no file %s.', 'tagchart'), $id));
    }
    return esc_url($url);
}

/** What stands between the shortcode's two ends: a table, or rows that wpautop has been through. */
function shortcode_data(string $content): string
{
    if (preg_match('~<table[\s>].*</table>~is', $content, $table)) {
        return wp_kses_post($table[0]);
    }
    $rows = trim(preg_replace('~(?:<br ?/?>|</?p>)\n?~', "\n", $content), "\r\n");
    return trim($rows) === '' ? '' : '<chart-data>' . as_entities('~[<>]~', $rows) . '</chart-data>';
}

function shortcode_chart(array $given, string $content): string
{
    [$host, $series] = shortcode_tags($given['type'] ?? 'bar', $given['host'] ?? null);
    unset($given['type'], $given['host']);
    $rules = kit()['tags'];
    $attributes = [$host => [], $series => []];
    foreach ($given as $name => $value) {
        if (is_int($name)) {
            [$name, $value] = [strtolower($value), 'true'];
        }
        $tag = isset($rules[$host][$name]) ? $host : $series;
        if ($name === 'src' && preg_match('~^\d+$~', $value)) {
            $value = attachment_url($value);
        } else {
            // As kses would: an entity with no semicolon could hide from the check.
            $value = wp_kses_normalize_entities($value);
            check_shortcode_value($name, $rules[$tag][$name] ?? null, $value);
        }
        $attributes[$tag][$name] = $value;
    }
    return start_tag($host, $attributes[$host]) . shortcode_data($content)
        . start_tag($series, $attributes[$series]) . "</$series></$host>";
}

function shortcode($given, $content = ''): string
{
    try {
        $chart = shortcode_chart(is_array($given) ? $given : [], (string) $content);
        return '<div class="tagchart">' . show_charts($chart) . '</div>';
    } catch (\InvalidArgumentException $problem) {
        return '<p class="tagchart-error" role="alert">Tagchart: '
            . as_entities('~[[\]]~', esc_html($problem->getMessage())) . '</p>';
    }
}
