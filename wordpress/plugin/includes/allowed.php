<?php

// What users without `unfiltered_html` may write.
//
// No attribute of the kit runs script. But a chart reads with its reader's cookies, and can read the page and its
// forms. So an author's chart is given no way to send anything out: it may request only the site's own uploads.

namespace Tagchart;

const COMMON_ATTRIBUTES = ['aria-label', 'class', 'dir', 'hidden', 'id', 'lang', 'slot', 'style', 'title'];

/** The name under which `data` passes kses. See saving.php. */
const DATA_IN_TRANSIT = 'data-tagchart-data';

/** How the addresses that an author's chart may request begin. */
function allowed_folders(): array
{
    $uploads = trailingslashit(wp_get_upload_dir()['baseurl']);
    $folders = [set_url_scheme($uploads, 'http'), set_url_scheme($uploads, 'https')];
    $path = wp_parse_url($uploads, PHP_URL_PATH);
    if ($path !== '/' && wp_parse_url($uploads, PHP_URL_HOST) === wp_parse_url(home_url(), PHP_URL_HOST)) {
        $folders[] = $path;
    }
    // Without its slash, https://example.com would admit https://example.com.example.org.
    return array_map('trailingslashit', array_filter(apply_filters('tagchart_allowed_folders', $folders)));
}

function is_allowed_address(string $address): bool
{
    // A browser drops tabs and line ends from an address, and takes a backslash for a slash.
    $path = rawurldecode(preg_split('~[?#]~', $address)[0]);
    if (preg_match('~[\x00-\x1f\\\\]|/\.\.\s*(/|$)~', $path)) {
        return false;
    }
    foreach (allowed_folders() as $folder) {
        if (strpos($address, $folder) === 0) {
            return true;
        }
    }
    return false;
}

/** Whether a value, as written in HTML, meets its attribute's rule. scripts/wordpress/rules.mjs names the rules. */
function is_allowed_value(string $rule, string $written): bool
{
    $value = trim(html_entity_decode($written, ENT_QUOTES | ENT_HTML5, 'UTF-8'));
    // An entity that PHP leaves, a browser may still read.
    $is_address = fn () => !preg_match('~&#~', $value) && is_allowed_address($value);
    switch ($rule) {
        case 'text':
            return true;
        case 'link':
            return (bool) preg_match('~^https?://~i', $value);
        case 'file':
            return $value === '' || $value[0] === '#' || $is_address();
        case 'picture':
            return preg_match('~^[\w\s.,+-]*$~', $value) || $is_address();
        default:
            return false;
    }
}

/** The kit's tags, in the form that kses takes. */
function allowed_tags(): array
{
    static $tags = [];
    if ($tags) {
        return $tags;
    }
    foreach (kit()['tags'] as $tag => $rules) {
        $tags[$tag] = array_fill_keys(COMMON_ATTRIBUTES, true);
        foreach (array_diff($rules, ['withheld']) as $attribute => $rule) {
            $check = ['value_callback' => fn ($value) => is_allowed_value($rule, $value)];
            $tags[$tag][$attribute] = $rule === 'text' ? true : $check;
        }
        if (isset($rules['data'])) {
            $tags[$tag][DATA_IN_TRANSIT] = true;
        }
    }
    return $tags;
}

/** In posts, and not in comments or profiles. */
function allow_tags($tags, $context)
{
    if ($context !== 'post' || !is_array($tags)) {
        return $tags;
    }
    if (is_array($tags['div'] ?? null)) {
        $tags['div']['slot'] = true;
    }
    return $tags + allowed_tags();
}
