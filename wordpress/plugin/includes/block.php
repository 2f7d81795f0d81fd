<?php

// The block is static: what its script saves is what readers get.

namespace Tagchart;

function register_block(): void
{
    $needs = ['wp-block-editor', 'wp-blocks', 'wp-components', 'wp-element', 'wp-i18n'];
    wp_register_script('tagchart-block', plugin_url('block.js'), $needs, kit()['digest'], true);
    wp_set_script_translations('tagchart-block', 'tagchart');
    register_block_type(dirname(__DIR__));
}

/** Enough for the block to warn of what saving will take out. */
function author_limits(): array
{
    $rules = array_filter(array_map(fn ($tag) => array_diff($tag, ['text', 'link']), kit()['tags']));
    return ['rules' => $rules, 'folders' => array_values(allowed_folders())];
}

function configure_block(): void
{
    $settings = [
        'assets' => plugin_url('kit/'),
        'loader' => loader_url(),
        'canUpload' => current_user_can('upload_files'),
        'limits' => current_user_can('unfiltered_html') ? null : author_limits(),
    ];
    wp_add_inline_script('tagchart-block', 'var tagchartSettings = ' . wp_json_encode($settings) . ';', 'before');
}
