-- Two groups that cannot log in; each bench and each BI tool gets a login in one. May run again.
DO $$
DECLARE
    wanted text;
BEGIN
    FOREACH wanted IN ARRAY ARRAY['lcdiqc_bench', 'lcdiqc_reader'] LOOP
        IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = wanted) THEN
            EXECUTE format('CREATE ROLE %I NOLOGIN', wanted);
        END IF;
    END LOOP;
END $$;

REVOKE ALL ON ALL FUNCTIONS IN SCHEMA lcdiqc FROM PUBLIC;
GRANT USAGE ON SCHEMA lcdiqc TO lcdiqc_bench, lcdiqc_reader;
GRANT SELECT ON ALL TABLES IN SCHEMA lcdiqc TO lcdiqc_bench, lcdiqc_reader;
GRANT INSERT (body) ON records, summaries TO lcdiqc_bench;
GRANT INSERT (simulated) ON database_info TO lcdiqc_bench;
