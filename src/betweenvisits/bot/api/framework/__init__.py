"""What every route shares: declaring it, authentication, rate limits, responses and OpenAPI."""
