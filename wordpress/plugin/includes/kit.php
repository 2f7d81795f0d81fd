<?php

// The kit's tags, and its loader.

namespace Tagchart;

/** What the build found in the manifest: `tags` has a rule for each attribute, and `hosts` are the tags that draw. */
function kit(): array
{
    static $kit;
    return $kit ??= json_decode(file_get_contents(dirname(__DIR__) . '/kit.json'), true);
}

function plugin_url(string $path): string
{
    return plugins_url($path, __DIR__);
}

/** The version is a digest, since a cached loader would ask for chunks that are gone. */
function loader_url(): string
{
    return add_query_arg('ver', kit()['digest'], plugin_url('kit/auto/tagchart.js'));
}

function register_loader(): void
{
    wp_register_script('tagchart', loader_url(), [], null);
}

/** In a theme that writes its head before its posts, the data would otherwise show until the footer arrives. */
function enqueue_loader_early(): void
{
    $post = is_singular() ? get_queried_object() : null;
    if (!$post instanceof \WP_Post || post_password_required($post)) {
        return;
    }
    if (has_chart($post->post_content) || has_shortcode($post->post_content, 'tagchart')) {
        wp_enqueue_script('tagchart');
    }
}
