FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/betweenvisits
COPY . /source
RUN /opt/betweenvisits/bin/pip install --no-cache-dir -c /source/constraints.txt "/source[postgres]"

FROM python:3.11-slim-bookworm
COPY --from=build /opt/betweenvisits /opt/betweenvisits
RUN useradd --uid 10001 --no-create-home --home-dir /data betweenvisits \
    && install -d -o betweenvisits -m 700 /data
USER betweenvisits
WORKDIR /data
ENV PATH=/opt/betweenvisits/bin:$PATH BV_DATA_DIR=/data/clinic PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["betweenvisits"]
CMD ["serve", "--host", "0.0.0.0"]
