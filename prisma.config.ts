import { defineConfig } from 'prisma/config'
export default defineConfig({ schema: 'prisma/schema.prisma', datasource: {url: 'postgresql://127.0.0.1:1/x'} })
