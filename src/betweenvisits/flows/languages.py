"""The names of languages, by their ISO 639 codes."""

ENGLISH = "en"
SPANISH = "es"

# In English, then in the language itself.
NAMES = {
    "en": ("English", "English"),
    "es": ("Spanish", "Español"),
    "am": ("Amharic", "አማርኛ"),
    "ar": ("Arabic", "العربية"),
    "bn": ("Bengali", "বাংলা"),
    "de": ("German", "Deutsch"),
    "el": ("Greek", "Ελληνικά"),
    "fa": ("Persian", "فارسی"),
    "fr": ("French", "Français"),
    "gu": ("Gujarati", "ગુજરાતી"),
    "he": ("Hebrew", "עברית"),
    "hi": ("Hindi", "हिन्दी"),
    "hmn": ("Hmong", "Hmoob"),
    "ht": ("Haitian Creole", "Kreyòl"),
    "hy": ("Armenian", "Հայերեն"),
    "it": ("Italian", "Italiano"),
    "ja": ("Japanese", "日本語"),
    "km": ("Khmer", "ខ្មែរ"),
    "ko": ("Korean", "한국어"),
    "ne": ("Nepali", "नेपाली"),
    "nl": ("Dutch", "Nederlands"),
    "pa": ("Punjabi", "ਪੰਜਾਬੀ"),
    "pl": ("Polish", "Polski"),
    "pt": ("Portuguese", "Português"),
    "ru": ("Russian", "Русский"),
    "so": ("Somali", "Soomaali"),
    "sw": ("Swahili", "Kiswahili"),
    "th": ("Thai", "ไทย"),
    "tl": ("Tagalog", "Tagalog"),
    "tr": ("Turkish", "Türkçe"),
    "uk": ("Ukrainian", "Українська"),
    "ur": ("Urdu", "اردو"),
    "vi": ("Vietnamese", "Tiếng Việt"),
    "zh": ("Chinese", "中文"),
}


def language_name(code: str) -> str:
    """The name that staff see, such as "Spanish". A language that is not listed shows its code."""
    return NAMES[code][0] if code in NAMES else code


def own_name(code: str) -> str:
    """The name that its speakers use, such as "Español"."""
    return NAMES[code][1] if code in NAMES else code
