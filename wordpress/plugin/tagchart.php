<?php

/**
 * Plugin Name: Tagchart
 * Description: Charts from a spreadsheet: a block, a shortcode, and chart tags in authors' posts.
 * Version: {{version}}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: tagchart
 * Update URI: false
 */

namespace Tagchart;

defined('ABSPATH') || exit;

require __DIR__ . '/includes/kit.php';
require __DIR__ . '/includes/markup.php';
require __DIR__ . '/includes/allowed.php';
require __DIR__ . '/includes/saving.php';
require __DIR__ . '/includes/showing.php';
require __DIR__ . '/includes/shortcode.php';
require __DIR__ . '/includes/block.php';

add_action('init', 'Tagchart\register_loader');
add_action('init', 'Tagchart\register_block');
add_action('enqueue_block_editor_assets', 'Tagchart\configure_block');
add_action('wp_enqueue_scripts', 'Tagchart\enqueue_loader_early');
add_shortcode('tagchart', 'Tagchart\shortcode');

// Each of these stands just before or after one of WordPress's own, which are at 10.
add_filter('wp_kses_allowed_html', 'Tagchart\allow_tags', 10, 2);
add_filter('pre_kses', 'Tagchart\before_kses', 9, 2);
add_filter('content_save_pre', 'Tagchart\before_saving', 9);
add_filter('content_save_pre', 'Tagchart\after_saving', 11);

// Embeds, at 8, are the first to change a post's text.
add_filter('the_content', 'Tagchart\show_text', 7);
add_filter('widget_text', 'Tagchart\show_text', 7);
add_filter('render_block', 'Tagchart\show_charts');
add_filter('no_texturize_tags', fn ($tags) => array_merge($tags, kit()['hosts']));
add_filter('no_texturize_shortcodes', fn ($names) => array_merge($names, ['tagchart']));
