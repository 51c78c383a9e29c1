from playwright.sync_api import expect


def test_an_example_opens_in_the_language_of_the_browser(page):
    page.select_option("#example", "rock_plane")
    expect(page.locator("#drawing img").first).to_be_visible()
    assert page.get_attribute("html", "lang") == "el"
